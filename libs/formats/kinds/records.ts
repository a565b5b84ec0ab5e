import { FaultsError, groupBy, plural } from '#values';
import { isNoText } from '../cells/numbers.js';
import { Entry, Refusal } from '../entry.js';
import { excerpt, MAX_LISTED_FAULTS, quoted } from '../faults.js';
import { columnOf } from '../layouts/layout.js';
import type { KindSpec } from '../layouts/specs.js';
import type { Reading } from '../reading.js';
import type { Row } from '../tables/table.js';
import { SeenRecords } from './seen-records.js';

/** Reads a file in which each row is one record. */
export interface RowParser<T extends object> {
  /** Whether a cell in a column of numbers is to be taken as the text that it is. */
  keepsAsText?(column: string, cell: string): boolean;
  /** Ends the warning "left out 3 rows …", about rows that have neither a fault nor a record. */
  readonly whyLeftOut?: string;
  /** Nothing if the entry has faults. */
  recordOf(entry: Entry): T | undefined;
  /** Names what the record is about. Two records with one key must agree. */
  keyOf(record: T): string;
  /** What to do about two records with one key, if both may be real. */
  remedyFor?(record: T): string | undefined;
}

export type WrittenRow = Readonly<Record<string, string | number | undefined>>;

/** The file of one kind of record: how it is recognised, read and written. */
export interface RecordFormat<T extends object> extends KindSpec {
  /**
   * The columns of the first release. They are always written, and any other only if a row has a
   * value for it, so that a new column leaves the evidence packs of old levels as they were.
   */
  readonly alwaysWritten: string;
  /** The rows of one record. By default it is one row, with a column for each property. */
  rowsOf?(record: T): WrittenRow[];
}

/**
 * Checks a record that is entered singly as a file's row is checked, and returns it in canonical form.
 * An evidence pack writes it as a row, which must read back as the same record.
 */
export function checkRecord<T extends object>(kind: RowParser<T>, what: string, values: object): T {
  const given = Object.entries(values).filter(
    ([, value]) => typeof value !== 'string' || !isNoText(value.trim()),
  );
  const entry = new Entry(Object.fromEntries(given));
  const record = kind.recordOf(entry);
  if (!record) throw new FaultsError(`The ${what} cannot be used:`, entry.faults);
  return record;
}

const MAX_REPEAT_WARNINGS = 20;

interface Conflict<T> {
  readonly record: T;
  readonly row: Row;
  readonly firstRow: number;
}

/** Checks each row, and passes its record on unless it repeats an earlier one. */
export class RecordReader<T extends object> {
  private readonly seen = new SeenRecords();
  private readonly leftOut = { count: 0, firstRow: 0 };
  private repeats = 0;
  private readonly conflicts: Conflict<T>[] = [];

  /** `defaults` stand in for the columns that the file lacks. */
  constructor(
    private readonly reading: Reading,
    private readonly kind: RowParser<T>,
    private readonly accept: (record: T) => void,
    private readonly defaults: Readonly<Record<string, string | undefined>> = {},
  ) {}

  read(row: Row): void {
    const { layout, faults, symbols } = this.reading;
    const entry = this.entryOf(row);
    const record = this.kind.recordOf(entry);
    for (const { place, cause } of entry.faults) {
      const column = columnOf(layout, place);
      faults.add(row.number, cause, column?.header ?? place, column && row.cells[column.at]);
    }
    if (entry.faults.length > 0) return;
    if (!record) {
      if (this.leftOut.count++ === 0) this.leftOut.firstRow = row.number;
      return;
    }
    if ('symbol' in record) symbols.add(String(record.symbol));
    const first = this.seen.add(this.kind.keyOf(record), JSON.stringify(record), row.number);
    if (!first) this.accept(record);
    else if (first.agrees) this.noteRepeat(record, row, first.row);
    else if (this.conflicts.length === MAX_LISTED_FAULTS) faults.addUnlisted();
    else this.conflicts.push({ record, row, firstRow: first.row });
  }

  /** Only hashes were kept, so the rows that were contradicted are looked up again. */
  async finish(): Promise<void> {
    const { count, firstRow } = this.leftOut;
    const { whyLeftOut } = this.kind;
    if (count > 0 && whyLeftOut) {
      this.reading.warnings.push(
        `left out ${plural(count, 'row')}, first row ${firstRow}, ${whyLeftOut}`,
      );
    }
    if (this.repeats > 0) {
      this.reading.notes.push(`${plural(this.repeats, 'row')} repeated another, and counted once`);
    }
    if (this.conflicts.length === 0) return;
    const byFirstRow = groupBy(this.conflicts, ({ firstRow }) => firstRow);
    for await (const rows of this.reading.again()) {
      for (const row of rows) {
        for (const conflict of byFirstRow.get(row.number) ?? []) {
          this.report(conflict, this.kind.recordOf(this.entryOf(row)));
        }
      }
    }
  }

  private noteRepeat(record: T, { number }: Row, firstRow: number): void {
    this.repeats++;
    const { warnings } = this.reading;
    const remedy = this.kind.remedyFor?.(record);
    if (remedy === undefined || warnings.length >= MAX_REPEAT_WARNINGS) return;
    const what = this.kind.keyOf(record);
    warnings.push(`${what} is in rows ${firstRow} and ${number}, and counted once. ${remedy}`);
  }

  private entryOf(row: Row): Entry {
    const values = { ...this.defaults };
    const entry = new Entry(values);
    for (const column of this.reading.layout.columns) {
      const isText = this.kind.keepsAsText?.(column.name, row.cells[column.at] ?? '');
      const value = this.reading.cells.canonical(
        row,
        isText ? { ...column, type: 'text' } : column,
      );
      if (!(value instanceof Refusal)) values[column.name] = value;
      else entry.refuse(column.name, `${quoted(row.cells[column.at] ?? '')} ${value.cause}`);
    }
    return entry;
  }

  private report({ record, row, firstRow }: Conflict<T>, first: T | undefined): void {
    const [earlier = {}, later = {}] = [first, record] as Record<
      string,
      string | number | undefined
    >[];
    const name =
      Object.keys({ ...earlier, ...later }).find((key) => earlier[key] !== later[key]) ?? '';
    const [before, here] = [earlier, later].map((values) =>
      excerpt(String(values[name] ?? 'empty')),
    );
    const column = columnOf(this.reading.layout, name);
    const cause = `${this.kind.keyOf(record)} has ${name} ${here ?? ''} here and ${before ?? ''} in row ${firstRow}. ${this.kind.remedyFor?.(record) ?? 'Remove one'}`;
    this.reading.faults.add(row.number, cause, column?.header, column && row.cells[column.at]);
  }
}
