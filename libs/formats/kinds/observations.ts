import type { CorporateAction } from '#facts';
import { dateOfDayNumber, plural } from '#values';
import { isNoValue } from '../cells/numbers.js';
import { withoutAbsent } from '../entry.js';
import { anchorOf, columnOf } from '../layouts/layout.js';
import { hasPrices } from '../layouts/observations.js';
import type { Reading } from '../reading.js';
import type { DrainingSink } from '../source.js';
import type { LineReader } from '../tables/line.js';
import type { Row } from '../tables/table.js';
import { deliverUnconfirmed } from '../unconfirmed-splits.js';
import { type CurrencyColumn, currencyColumnOf } from './currency-column.js';
import { DaySet } from './day-set.js';
import { isPlain, PlainLines } from './plain-lines.js';
import { type DatedRow, Repeats } from './repeats.js';
import { RowWarnings } from './row-warnings.js';
import { type Block, blocksOf, type Slot, valueIn } from './slots.js';
import { type Subject, Subjects } from './subjects.js';

/** Some versions of yfinance time a dividend or split at the market's open. */
const TIME_OF_DAY = /(?<=^\d{4}-\d\d-\d\d)[ T]\d\d:\d\d:\d\d[+-]\d\d:\d\d$/;

interface Series extends Block {
  readonly subjects: Subjects;
}

/**
 * Reads long and wide tables of observations. It keeps only which days each symbol has had. A row
 * that repeats one is held back, and only then is the file read again to compare the values.
 */
export class ObservationReader {
  private readonly plainLines: PlainLines | undefined;
  private readonly blocks: readonly Series[];
  private readonly repeats: Repeats;
  private readonly warnings: RowWarnings | undefined;
  private readonly symbolAt: number | undefined;
  private readonly currencies: CurrencyColumn | undefined;
  private readonly hasPrices: boolean;
  private readonly isOfActions: boolean;
  private emptyRows = 0;
  private hasValues = false;

  constructor(
    private readonly reading: Reading,
    private readonly sink: DrainingSink,
  ) {
    this.blocks = blocksOf(reading).map((block, id) => ({
      ...block,
      subjects: new Subjects(reading, id),
    }));
    this.repeats = new Repeats(reading);
    const warnings = new RowWarnings(
      reading,
      this.blocks.flatMap(({ slots }) => slots),
    );
    this.warnings = warnings.isIdle ? undefined : warnings;
    this.symbolAt =
      reading.layout.kind === 'wide-table' ? undefined : columnOf(reading.layout, 'symbol')?.at;
    this.currencies = currencyColumnOf(reading);
    this.hasPrices = hasPrices(reading.layout);
    this.isOfActions = reading.layout.kind === 'actions';
    const [block, ...others] = this.blocks;
    const isSimple = block?.date === anchorOf(reading.layout) && others.length === 0;
    if (isSimple && block?.slots.every(isPlain) && !this.currencies) {
      const plain = { date: block.date, slots: block.slots };
      this.plainLines = new PlainLines(reading, plain, block.subjects, this.warnings, sink);
    }
  }

  /** The first value is always read from a row. */
  get lineReader(): LineReader | undefined {
    return this.hasValues ? this.plainLines : undefined;
  }

  read(row: Row): void {
    for (const block of this.blocks) if (!this.isEmpty(row, block)) this.readBlock(row, block);
    this.warnings?.check(row);
  }

  async finish(): Promise<void> {
    const { notes, warnings } = this.reading;
    this.warnings?.finish();
    await this.repeats.compare(
      () => this.repeatedRows(),
      (row, subject, day, slot, value) => this.emit(row, subject, day, slot, value),
    );
    this.currencies?.finish(this.sink);
    if (this.emptyRows > 0) {
      notes.push(`left out ${plural(this.emptyRows, 'row')} with no value, and no symbol or date`);
    }
    if (!this.hasValues && this.reading.rows > 0) {
      warnings.push('the columns that were read hold no values');
    }
  }

  /** A row with no values needs no symbol or date. Nor does a block that ends before its neighbour. */
  private isEmpty(row: Row, { date, slots }: Block): boolean {
    const day = row.cells[date.at] ?? '';
    const isSideBySide = this.blocks.length > 1;
    const lacksKey = isSideBySide
      ? isNoValue(day)
      : day === '' || (this.symbolAt !== undefined && row.cells[this.symbolAt] === '');
    if (!lacksKey || this.hasValue(row, slots)) return false;
    if (!isSideBySide) this.emptyRows++;
    return true;
  }

  private hasValue(row: Row, slots: readonly Slot[]): boolean {
    return slots.some((slot) => valueIn(this.reading, row, slot) !== undefined);
  }

  private readBlock(row: Row, block: Series): void {
    const day = this.dayOf(row, block);
    if (typeof day !== 'number') this.reading.refuse(row, block.date, day);
    const subject = block.subjects.of(row);
    const isKeyed = subject !== undefined && typeof day === 'number';
    const isNew = isKeyed && subject.seen.add(day);
    if (isKeyed && !isNew && (subject.repeated ??= new DaySet()).add(day)) {
      this.repeats.add(block.slots);
    }
    for (const slot of block.slots) {
      const value = valueIn(this.reading, row, slot);
      if (typeof value === 'object') this.reading.refuse(row, slot.column, value);
      else if (isNew && value !== undefined) this.emit(row, subject, day, slot, value);
    }
  }

  private dayOf({ cells }: Row, { date }: Block) {
    const text = cells[date.at] ?? '';
    return this.reading.cells.day(this.isOfActions ? text.replace(TIME_OF_DAY, '') : text);
  }

  private async *repeatedRows(): AsyncGenerator<DatedRow> {
    for await (const rows of this.reading.again()) {
      for (const row of rows) {
        for (const block of this.blocks) {
          const day = this.dayOf(row, block);
          const subject = block.subjects.known(row);
          if (typeof day !== 'number' || !subject?.repeated?.has(day)) continue;
          yield { row, subject, day, slots: block.slots };
        }
      }
      await this.sink.drain?.();
    }
  }

  private emit(row: Row, subject: Subject, day: number, slot: Slot, value: string): void {
    const symbol = slot.symbol ?? subject.symbol;
    this.hasValues = true;
    if (slot.field === 'dividend') {
      const exDate = dateOfDayNumber(day);
      // Beside prices, the column says what the security is quoted in.
      const currency = this.hasPrices ? undefined : this.currencies?.of(row);
      this.sink.action(
        withoutAbsent({ symbol, exDate, type: 'cash-dividend', amount: value, currency }),
      );
    } else if (slot.field === 'split') {
      this.emitSplit({ symbol, exDate: dateOfDayNumber(day), type: 'split', ratio: value });
    } else {
      this.sink.observation(symbol, slot.field, day, value);
      if (this.hasPrices) this.currencies?.notePrice(row, symbol, day);
    }
  }

  private emitSplit(split: CorporateAction): void {
    if (this.reading.layout.maySplitTwice) deliverUnconfirmed(this.sink, split);
    else this.sink.action(split);
  }
}
