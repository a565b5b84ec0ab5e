import { LimitError } from '#values';
import { Entry, Refusal } from '../entry.js';
import { excerpt, quoted } from '../faults.js';
import { columnOf } from '../layouts/layout.js';
import { MAX_RECORDS } from '../limits.js';
import type { Reading } from '../reading.js';
import type { Row } from '../tables/table.js';

/** A kind of file in which each row is one record. */
export interface RecordKind<T extends object> {
  /** Nothing if the entry has faults. */
  recordOf(entry: Entry): T | undefined;
  /** Names what the record is about. Two records with one key must agree. */
  keyOf(record: T): string;
}

/** Checks each row, and passes its record on unless it repeats an earlier one. */
export class RecordReader<T extends object> {
  private readonly seen = new Map<string, { readonly row: number; readonly json: string }>();

  /** `defaults` stand in for the columns that the file lacks. */
  constructor(
    private readonly reading: Reading,
    private readonly kind: RecordKind<T>,
    private readonly accept: (record: T, row: Row) => void,
    private readonly defaults: Readonly<Record<string, string | undefined>> = {},
  ) {}

  read(row: Row): void {
    const { layout, faults } = this.reading;
    const entry = this.entryOf(row);
    const record = this.kind.recordOf(entry);
    if (record && 'symbol' in record) this.reading.symbols.add(String(record.symbol));
    for (const { place, cause } of entry.faults) {
      const column = columnOf(layout, place);
      faults.add(row.number, cause, column?.header ?? place, column && row.cells[column.at]);
    }
    if (record && entry.faults.length === 0 && this.isNew(record, row)) this.accept(record, row);
  }

  private entryOf(row: Row): Entry {
    const values = { ...this.defaults };
    const entry = new Entry(values);
    for (const column of this.reading.layout.columns) {
      const value = this.reading.cells.canonical(row, column);
      if (!(value instanceof Refusal)) values[column.name] = value;
      else entry.refuse(column.name, `${quoted(row.cells[column.at] ?? '')} ${value.cause}`);
    }
    return entry;
  }

  private isNew(record: T, row: Row): boolean {
    const [key, json] = [this.kind.keyOf(record), JSON.stringify(record)];
    const first = this.seen.get(key);
    if (first) {
      if (first.json !== json) this.conflict(key, record, row, first);
      return false;
    }
    if (this.seen.set(key, { row: row.number, json }).size <= MAX_RECORDS) return true;
    const { name } = this.reading;
    throw new LimitError(
      `${name} is over the limit of ${MAX_RECORDS} rows of this kind. Split it.`,
    );
  }

  private conflict(key: string, record: T, row: Row, first: { row: number; json: string }): void {
    const [earlier, later] = [JSON.parse(first.json), record] as Record<
      string,
      string | undefined
    >[];
    const name =
      Object.keys({ ...earlier, ...later }).find((each) => earlier?.[each] !== later?.[each]) ?? '';
    const shown = (values: typeof earlier) => excerpt(`${values?.[name] ?? 'empty'}`);
    const column = columnOf(this.reading.layout, name);
    const cause = `${key} has ${name} ${shown(later)} here and ${shown(earlier)} in row ${first.row}. Remove one`;
    this.reading.faults.add(row.number, cause, column?.header, column && row.cells[column.at]);
  }
}
