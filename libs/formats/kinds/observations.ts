import type { Field } from '#facts';
import { dateOfDayNumber, InputError, plural, required } from '#values';
import { asSymbol, Refusal } from '../entry.js';
import { anchorOf, type Column } from '../layouts/layout.js';
import type { Reading } from '../reading.js';
import type { DrainingSink } from '../source.js';
import type { Row } from '../tables/table.js';
import { DaySet } from './day-set.js';
import { type Subject, Subjects } from './subjects.js';

/** How many values of repeated rows are compared in one pass, which bounds the memory it takes. */
const VALUES_PER_PASS = 1_000_000;

const isNegative = (value: string) => value.startsWith('-');
const BOUNDS: Readonly<Record<string, (value: string) => string | false>> = {
  volume: (value) => isNegative(value) && 'is below zero',
  shares: (value) => isNegative(value) && 'is below zero',
  dividend: (value) => isNegative(value) && 'is below zero',
  split: (value) => (isNegative(value) || value === '0') && 'is not above zero',
  float: (value) =>
    !/^(0(\.|$)|1$)/.test(value) &&
    'is not a fraction from 0 to 1; write 85% as 0.85 or with its sign',
};

interface Slot {
  readonly column: Column;
  /** In a wide table; otherwise the row tells. */
  readonly symbol: string | undefined;
  readonly field: Field | 'dividend' | 'split';
  readonly faultOf: ((value: string) => string | false) | undefined;
}

function slotsOf({ layout, options, name }: Reading): Slot[] {
  const isWide = layout.kind === 'wide-table';
  const columns = layout.columns.filter(({ type }) => type !== 'text' && type !== 'date');
  if (isWide && options.symbol !== undefined) {
    if (columns.length > 1 || asSymbol(options.symbol) instanceof Refusal) {
      throw new InputError(`${name} has a column for each symbol, so it cannot be given that one`);
    }
  }
  return columns.map((column) => {
    const field = isWide ? 'close' : (column.name as Slot['field']);
    const symbol = isWide ? (options.symbol ?? column.name) : undefined;
    return { column, symbol, field, faultOf: BOUNDS[field] };
  });
}

/**
 * Reads long and wide tables of observations. It keeps only which days each symbol has had. A row
 * that repeats one is held back, and only then is the file read again to compare the values.
 */
export class ObservationReader {
  private readonly date: Column;
  private readonly slots: readonly Slot[];
  private readonly subjects: Subjects;
  private repeats = 0;
  private readonly range: readonly (Column | undefined)[];
  private readonly outside = { count: 0, first: 0 };

  constructor(
    private readonly reading: Reading,
    private readonly sink: DrainingSink,
  ) {
    this.date = required(anchorOf(reading.layout), 'a date column');
    this.slots = slotsOf(reading);
    this.subjects = new Subjects(reading);
    const columnFor = (field: Field) => this.slots.find((slot) => slot.field === field)?.column;
    const range = [columnFor('low'), columnFor('high'), columnFor('close')];
    this.range = range.every(Boolean) ? range : [];
  }

  read(row: Row): void {
    const day = this.reading.cells.day(row.cells[this.date.at] ?? '');
    if (typeof day !== 'number') this.reading.refuse(row, this.date, day);
    const subject = this.subjects.of(row);
    const isKeyed = subject !== undefined && typeof day === 'number';
    const isNew = isKeyed && subject.seen.add(day);
    if (isKeyed && !isNew && (subject.repeated ??= new DaySet()).add(day)) this.repeats++;
    for (const slot of this.slots) {
      const value = this.valueOf(row, slot);
      if (isNew && value !== undefined) this.emit(subject, day, slot, value);
    }
    if (this.range.length > 0) this.checkRange(row);
  }

  async finish(): Promise<void> {
    const { count, first } = this.outside;
    if (count > 0) {
      const rows = plural(count, 'row has', 'rows have');
      this.reading.warnings.push(
        `${rows} a close outside the day's low and high, first row ${first}`,
      );
    }
    const passes = Math.ceil((this.repeats * this.slots.length) / VALUES_PER_PASS);
    for (let pass = 0; pass < passes; pass++) await this.compareRepeats(pass, passes);
    if (passes > 0) {
      this.reading.notes.push(
        `${plural(this.repeats, 'row')} came more than once, and counted once`,
      );
    }
  }

  private async compareRepeats(pass: number, passes: number): Promise<void> {
    const { cells } = this.reading;
    const firsts = new Map<string, { value: string; row: number }>();
    const met = new Set<string>();
    for await (const rows of this.reading.again()) {
      for (const row of rows) {
        const day = cells.day(row.cells[this.date.at] ?? '');
        const subject = this.subjects.known(row);
        if (typeof day !== 'number' || !subject?.repeated?.has(day)) continue;
        if (Math.abs(subject.id + day) % passes !== pass) continue;
        const key = `${subject.id} ${day}`;
        const isRepeat = met.size === met.add(key).size;
        for (const slot of this.slots) {
          const value = cells.number(row, slot.column);
          if (typeof value !== 'string') continue;
          const first = firsts.get(`${key} ${slot.column.at}`);
          if (!first) firsts.set(`${key} ${slot.column.at}`, { value, row: row.number });
          if (!first && isRepeat) this.emit(subject, day, slot, value);
          if (!first || first.value === value) continue;
          const what = `the ${slot.field} of ${slot.symbol ?? subject.symbol} on ${dateOfDayNumber(day)}`;
          const cause = `${what} is ${value} here and ${first.value} in row ${first.row}. Remove one`;
          this.reading.faults.add(row.number, cause, slot.column.header, row.cells[slot.column.at]);
        }
      }
      await this.sink.drain?.();
    }
  }

  private valueOf(row: Row, { column, faultOf }: Slot): string | undefined {
    const value = this.reading.cells.number(row, column);
    if (value === undefined) return undefined;
    const fault = typeof value === 'string' ? faultOf?.(value) : value.cause;
    if (!fault) return value as string;
    this.reading.refuse(row, column, new Refusal(fault));
    return undefined;
  }

  private emit(subject: Subject, day: number, slot: Slot, value: string): void {
    const symbol = slot.symbol ?? subject.symbol;
    if (slot.field === 'dividend') {
      if (value === '0') return;
      this.sink.action({
        symbol,
        exDate: dateOfDayNumber(day),
        type: 'cash-dividend',
        amount: value,
      });
    } else if (slot.field === 'split') {
      if (value === '1') return;
      this.sink.action({ symbol, exDate: dateOfDayNumber(day), type: 'split', ratio: value });
    } else this.sink.observation(symbol, slot.field, day, value);
  }

  /** Floats are good enough for a warning. */
  private checkRange(row: Row): void {
    const [low = NaN, high = NaN, close = NaN] = this.range.map((column) => {
      const value = column && this.reading.cells.number(row, column);
      return typeof value === 'string' ? Number(value) : NaN;
    });
    if ((close < low || close > high) && this.outside.count++ === 0)
      this.outside.first = row.number;
  }
}
