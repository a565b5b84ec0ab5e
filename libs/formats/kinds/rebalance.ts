import { WEIGHT_TOLERANCE } from '#engines';
import type { RebalanceFile } from '#facts';
import {
  type CalendarDate,
  Decimal,
  groupBy,
  InputError,
  plural,
  required,
  sum,
  toPercent,
  ZERO,
} from '#values';
import { isNoText, shifted } from '../cells/numbers.js';
import { asAnyNumber, asDate, asSymbol, keyOf, withoutAbsent } from '../entry.js';
import { excerpt } from '../faults.js';
import { columnOf } from '../layouts/layout.js';
import { listOf } from '../layouts/refusal.js';
import { index, rebalanceDate, symbol } from '../layouts/specs.js';
import { optionName } from '../options.js';
import type { Reading } from '../reading.js';
import type { DrainingSink } from '../source.js';
import type { Row } from '../tables/table.js';
import { isCashLine, isNamedAsCash, NAME_HEADER } from './cash-lines.js';
import { type RecordFormat, RecordReader, type RowParser } from './records.js';

export const REBALANCE_FILES: RecordFormat<RebalanceFile> = {
  kind: 'rebalance',
  columns: {
    index,
    date: rebalanceDate,
    symbol,
    weight: [
      'fraction',
      // A header's percent sign is not part of its key, so `% of funds` is `offunds`.
      'weights targetweight indexweight weighting portfolioweight allocation weightings ' +
        'percentofassets percentofnetassets percentoffund ofassets ofnetassets offund offunds ' +
        'ofportfolio ofmarketvalue gewichtung gewicht ponderation poids ponderacion',
    ],
    assetClass: ['text', 'securitytype anlageklasse classedactif clasedeactivo'],
  },
  matches: (has) => has('weight'),
  needs: ['symbol'],
  alwaysWritten: 'index date symbol weight',
  rowsOf: ({ members, ...file }) => members.map((member) => ({ ...file, ...member })),
};

/** Rounding cannot explain a wider gap from 100%, so rescaling it would hide missing rows. */
export const MAX_RESCALED_GAP = new Decimal('0.05');
const WEIGHT_PLACES = 18;
const LISTED_LINES = 10;

type Member = RebalanceFile['members'][number];
interface Line extends Member {
  readonly index: string;
  readonly date: CalendarDate;
}

const LINES: RowParser<Line> = {
  recordOf(entry) {
    const index = entry.required('index', asSymbol);
    const date = entry.required('date', asDate);
    const symbol = entry.required('symbol', asSymbol);
    const weight = entry.optional('weight', asAnyNumber);
    return index && date && symbol ? withoutAbsent({ index, date, symbol, weight }) : undefined;
  },
  keyOf: ({ index, date, symbol }) => `${symbol} in ${index} on ${date}`,
};

const totalOf = (members: readonly Member[]) =>
  sum(members.map(({ weight }) => new Decimal(weight ?? 0)));

/** Reads an index's members and weights, or a fund's holdings as such. */
export class RebalanceReader {
  private readonly lines: Line[] = [];
  private readonly cash: Member[] = [];
  /** The most that the lines written as "<0.01%" can weigh together. */
  private unweighed = ZERO;
  /** Lines that look like cash or futures by their names alone, and were kept. */
  private readonly doubted: string[] = [];
  private readonly nameAt: number;
  private readonly records: RecordReader<Line>;
  /** A file that names no index is a fund's, and may have lines that are no securities. */
  private readonly isHoldings: boolean;

  constructor(
    private readonly reading: Reading,
    private readonly sink: DrainingSink,
  ) {
    const { name, layout, options } = reading;
    const absent = (['index', 'date'] as const).filter(
      (each) => !columnOf(layout, each) && !options[each],
    );
    if (absent.length > 0) {
      const names = absent.map((each) => optionName(each, each === 'index' ? 'ID' : 'YYYY-MM-DD'));
      throw new InputError(
        `${name} holds weights but no ${absent.join(' or ')} column. Give ${names.join(' and ')}.`,
      );
    }
    this.isHoldings = !columnOf(layout, 'index');
    this.nameAt = layout.header.cells.findIndex((header) => NAME_HEADER.test(keyOf(header)));
    const defaults = { index: options.index, date: options.date };
    this.records = new RecordReader(reading, LINES, (line) => this.lines.push(line), defaults);
  }

  read(row: Row): void {
    const symbol = this.textOf(row, 'symbol');
    const why = this.isHoldings ? this.whyLeftOut(row, symbol) : undefined;
    if (why === undefined) this.records.read(row);
    else this.leaveOut(row, symbol, why);
  }

  private textOf(row: Row, name: string): string {
    return row.cells[columnOf(this.reading.layout, name)?.at ?? -1] ?? '';
  }

  private whyLeftOut(row: Row, symbol: string): string | undefined {
    if (isCashLine(symbol, this.textOf(row, 'assetClass'))) {
      return 'is cash, a derivative or has no symbol';
    }
    if (this.textOf(row, 'weight').startsWith('<')) return 'is too small to have a weight';
    if (!isNamedAsCash(symbol, row.cells[this.nameAt] ?? '')) return undefined;
    // An index may hold futures or a money market fund, so only a fund's rescaling leaves them out.
    if (this.reading.options.rescale) return 'is cash or a derivative';
    this.doubted.push(symbol);
    return undefined;
  }

  private leaveOut(row: Row, symbol: string, why: string): void {
    const { layout, options, faults } = this.reading;
    const named = [symbol, row.cells[this.nameAt] ?? '', ...row.cells].find(
      (cell) => !isNoText(cell),
    );
    const label = excerpt(named ?? '');
    this.cash.push({ symbol: `${label} (row ${row.number})`, weight: this.weightLeftOut(row) });
    if (options.rescale) return;
    const cause = `${label} ${why}. To leave it out, say ${optionName('rescale')}`;
    faults.add(row.number, cause, columnOf(layout, 'symbol')?.header, symbol);
  }

  private weightLeftOut(row: Row): string {
    const column = columnOf(this.reading.layout, 'weight');
    if (!column) return '0';
    const text = row.cells[column.at] ?? '';
    const isBound = text.startsWith('<');
    const written = isBound
      ? { ...row, cells: row.cells.with(column.at, text.slice(1).trim()) }
      : row;
    const weight = this.reading.cells.number(written, column);
    if (typeof weight !== 'string') return '0';
    if (isBound) this.unweighed = this.unweighed.plus(weight);
    return isBound ? '0' : weight;
  }

  async finish(): Promise<void> {
    await this.records.finish();
    if (this.reading.faults.total > 0) return;
    if (this.lines.length === 0) throw new InputError(`${this.reading.name} has only cash lines`);
    const groups = [...groupBy(this.lines, ({ index, date }) => `${date} ${index}`).values()];
    this.noteCash();
    for (const lines of groups) {
      const { index, date: own } = required(lines[0], 'a line');
      const date = groups.length === 1 ? this.effectiveDate(own) : own;
      const members = lines.map(({ symbol, weight }) => withoutAbsent({ symbol, weight }));
      const isWeighted = members.every(({ weight }) => weight !== undefined);
      const cash = groups.length === 1 ? this.cash : [];
      const weighted = isWeighted ? this.weighted(members, cash, `${index} on ${date}`) : members;
      this.sink.rebalanceFile({ index, date, members: weighted });
      await this.sink.drain?.();
    }
  }

  /** A fund's file is dated by its holdings, which need not be the day that they take effect. */
  private effectiveDate(own: CalendarDate): CalendarDate {
    const { options, notes } = this.reading;
    if (!this.isHoldings || !options.date || options.date === own) return own;
    notes.push(`the holdings of ${own} take effect on ${options.date}, the date given`);
    return options.date as CalendarDate;
  }

  private noteCash(): void {
    if (this.doubted.length > 0) {
      this.reading.warnings.push(
        `kept what looks like cash or futures: ${listOf(this.doubted)}. To leave it out, say ${optionName('rescale')}`,
      );
    }
    if (this.cash.length === 0) return;
    const listed = this.cash.slice(0, LISTED_LINES).map(({ symbol }) => symbol);
    const lines = plural(this.cash.length, 'line');
    const more = this.cash.length > LISTED_LINES ? ' and more' : '';
    this.reading.notes.push(
      `left out ${lines} of cash, derivatives, no symbol or no weight: ${listed.join(', ')}${more}`,
    );
  }

  private weighted(members: Member[], cash: readonly Member[], place: string): Member[] {
    const { name, options, notes, warnings } = this.reading;
    const total = totalOf(members);
    const whole = total.plus(totalOf(cash));
    const unit = whole.div(100).minus(1).abs().lte(MAX_RESCALED_GAP) ? 100 : 1;
    const sums = `the weights of ${place} sum to ${toPercent(total.div(unit))}`;
    if (total.div(unit).minus(1).abs().lte(WEIGHT_TOLERANCE)) {
      if (unit === 1) return members;
      this.reading.cells.notes.add('weights that sum to 100 were read as percentages');
      return members.map(({ symbol, weight = '0' }) => ({ symbol, weight: shifted(weight, -2) }));
    }
    const likeliest = new Decimal(unit).clamp(whole, whole.plus(this.unweighed.abs()));
    const isNear = likeliest.div(unit).minus(1).abs().lte(MAX_RESCALED_GAP) && total.gt(0);
    if (!options.rescale) {
      if (isNear) warnings.push(`${sums}; if that is rounding, say ${optionName('rescale')}`);
      return members;
    }
    if (!isNear)
      throw new InputError(`${name}: ${sums}, too far from 100% to rescale. Are rows missing?`);
    notes.push(`${sums}, and were rescaled to 100%`);
    return members.map(({ symbol, weight = '0' }) => ({
      symbol,
      weight: new Decimal(weight).div(total).toDecimalPlaces(WEIGHT_PLACES).toFixed(),
    }));
  }
}
