import { remedyForTwo } from '#facts';
import { dateOfDayNumber, plural } from '#values';
import { excerpt } from '../faults.js';
import { labelOf } from '../layouts/layout.js';
import { isNumber } from '../layouts/samples.js';
import { optionName } from '../options.js';
import type { Reading } from '../reading.js';
import type { Row } from '../tables/table.js';
import { type Slot, valueIn } from './slots.js';
import type { Subject } from './subjects.js';

/** How many values of repeated rows are compared in one pass, which bounds the memory it takes. */
const VALUES_PER_PASS = 1_000_000;
/** The rows that are kept whole, to tell how a repeat differs from them. */
const KEPT_ROWS = 1000;

/** What one row says about one subject on one day. */
export interface DatedRow {
  readonly row: Row;
  readonly subject: Subject;
  readonly day: number;
  readonly slots: readonly Slot[];
}

/** Compares the rows that have one symbol and day. Each may give some fields, and all must agree. */
export class Repeats {
  private days = 0;
  private values = 0;

  constructor(private readonly reading: Reading) {}

  /** Call once for each symbol and day that came again. */
  add(slots: readonly Slot[]): void {
    this.days++;
    this.values += slots.length;
  }

  /** `again` reads the file anew, and `emit` takes each value that only a later row has. */
  async compare(
    again: () => AsyncIterable<DatedRow>,
    emit: (row: Row, subject: Subject, day: number, slot: Slot, value: string) => void,
  ): Promise<void> {
    const passes = Math.ceil(this.values / VALUES_PER_PASS);
    for (let pass = 0; pass < passes; pass++) {
      const firsts = new Map<string, { value: string; row: number }>();
      const met = new Map<string, Row | undefined>();
      for await (const { row, subject, day, slots } of again()) {
        if (Math.abs(subject.id + day) % passes !== pass) continue;
        const key = `${subject.id} ${day}`;
        const isRepeat = met.has(key);
        if (!isRepeat) met.set(key, met.size < KEPT_ROWS ? row : undefined);
        for (const slot of slots) {
          const value = valueIn(this.reading, row, slot);
          if (typeof value !== 'string') continue;
          const first = firsts.get(`${key} ${slot.column.at}`);
          if (!first) firsts.set(`${key} ${slot.column.at}`, { value, row: row.number });
          if (!first && isRepeat) emit(row, subject, day, slot, value);
          if (!first || first.value === value) continue;
          const what = `the ${slot.field} of ${slot.symbol ?? subject.symbol} on ${dateOfDayNumber(day)}`;
          const remedy = this.remedy(slot, met.get(key), row);
          const cause = `${what} is ${value} here and ${first.value} in row ${first.row}. ${remedy}`;
          this.reading.faults.add(
            row.number,
            cause,
            labelOf(slot.column),
            row.cells[slot.column.at],
          );
        }
      }
    }
    if (passes > 0) {
      this.reading.notes.push(`${plural(this.days, 'row')} came more than once, and counted once`);
    }
  }

  /** Two rows that differ in a word of a column that is not read are about two different things. */
  private remedy({ field }: Slot, first: Row | undefined, row: Row): string {
    const addition = field === 'dividend' && remedyForTwo('cash-dividend');
    if (addition) return addition;
    const { header, columns } = this.reading.layout;
    const at = (first?.cells ?? []).findIndex(
      (cell, each) =>
        cell !== row.cells[each] &&
        !isNumber(cell) &&
        !columns.some((column) => column.at === each),
    );
    if (!header.cells[at]) return 'Remove one';
    const condition = excerpt(`${header.cells[at]}=${first?.cells[at] ?? ''}`);
    return `Remove one, or keep some rows only, as with ${optionName('where', condition)}`;
  }
}
