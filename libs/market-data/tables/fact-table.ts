import { parseRatio } from '#facts';
import { columnNameOf, type Reader, type Transaction } from '#platform';
import { Decimal } from '#values';
import type { Touch } from '../changes.js';
import { type Cell, copyInto, lineOf } from './copy.js';

type ColumnType = 'text' | 'date' | 'int' | 'bigint' | 'numeric' | 'json';
type Property<T> = T extends unknown ? keyof T & string : never;

interface Shape<T> {
  readonly name: string;
  /** A column for each property, named in snake case. */
  readonly columns: Readonly<Record<Property<T>, ColumnType>>;
  /** The properties that the versions of one fact share, or the text of a `key` column. */
  readonly key: readonly Property<T>[] | ((record: T) => string);
  /** Whether its records come by the million, so that a batch must not keep those that it wrote. */
  readonly isBulk?: boolean;
  /** Names the fact for people. */
  readonly label: (record: T) => string;
  readonly touches: (record: T) => readonly Touch[];
}

export interface Version<T> {
  readonly record: T;
  readonly batch: number;
  readonly isWithdrawn: boolean;
}

interface Column<T> {
  readonly name: string;
  readonly type: ColumnType;
  readonly cellOf: (record: T) => Cell;
}

/**
 * An append-only table of one kind of record, in which each fact has a version for every batch that
 * changed it. In the SQL that it gives and takes, the table is `t` and the batch is `$1`.
 */
export class FactTable<T extends object> {
  /** The record, as JSON. */
  readonly record: string;
  /** The condition that a row is the version in force. */
  readonly isInForce: string;
  private readonly properties: readonly Property<T>[];
  private readonly keys: readonly Column<T>[];
  private readonly columns: readonly Column<T>[];

  constructor(readonly shape: Shape<T>) {
    const { name, key } = shape;
    this.properties = Object.keys(shape.columns) as Property<T>[];
    const stored = this.properties.map((property) => this.columnOf(property));
    const isDerived = typeof key === 'function';
    this.keys = isDerived
      ? [{ name: 'key', type: 'text', cellOf: key }]
      : key.map((property) => this.columnOf(property));
    this.columns = isDerived ? [...this.keys, ...stored] : stored;
    const members = this.properties.map((property) => {
      const column = this.columnOf(property);
      return `'${property}', t.${column.name}${column.type === 'numeric' ? '::text' : ''}`;
    });
    this.record = `json_strip_nulls(json_build_object(${members.join(', ')}))`;
    this.isInForce = `NOT t.is_withdrawn AND t.batch =
      (SELECT max(k.batch) FROM ${name} k WHERE ${this.sameKey()} AND k.batch <= $1)`;
  }

  /** The facts in force that meet `where`, whose parameters begin at `$2`. It may end in ORDER BY. */
  async select(reader: Reader, batch: number, where: string, ...values: unknown[]): Promise<T[]> {
    return (await this.selectVersions(reader, batch, where, ...values)).map(({ record }) => record);
  }

  selectVersions(reader: Reader, batch: number, where: string, ...values: unknown[]) {
    return reader.query<{ record: T; batch: number }>(
      `SELECT ${this.record} AS record, t.batch FROM ${this.shape.name} t
       WHERE ${this.isInForce} AND ${where}`,
      [batch, ...values],
    );
  }

  /** The version in force of each fact, in the order asked. Only the keys are read. */
  async find(reader: Reader, batch: number, facts: readonly T[]) {
    const versions = await this.latest(reader, batch, facts);
    return versions.map((version) => (version?.isWithdrawn ? undefined : version));
  }

  /** Like `find`, but a withdrawal is a version too. */
  async latest(reader: Reader, batch: number, facts: readonly T[]) {
    const found = new Array<Version<T> | undefined>(facts.length).fill(undefined);
    if (facts.length === 0) return found;
    const arrays = this.keys.map(({ type }, at) => `$${at + 2}::${type}[]`);
    const rows = await reader.query<Version<T> & { at: number }>(
      `SELECT k.at - 1 AS at, ${this.record} AS record, t.batch, t.is_withdrawn AS "isWithdrawn"
       FROM unnest(${arrays.join(', ')}) WITH ORDINALITY k(${namesOf(this.keys)}, at),
         LATERAL (SELECT * FROM ${this.shape.name} t WHERE ${this.sameKey()} AND t.batch <= $1
                  ORDER BY t.batch DESC LIMIT 1) t`,
      [batch, ...this.keys.map(({ cellOf }) => facts.map(cellOf))],
    );
    for (const { at, ...version } of rows) found[at] = version;
    return found;
  }

  /** Every version of one fact, oldest first. */
  history(reader: Reader, fact: T): Promise<Version<T>[]> {
    const conditions = this.keys.map(({ name }, at) => `t.${name} = $${at + 1}`);
    return reader.query<Version<T>>(
      `SELECT ${this.record} AS record, t.batch, t.is_withdrawn AS "isWithdrawn"
       FROM ${this.shape.name} t WHERE ${conditions.join(' AND ')} ORDER BY t.batch`,
      this.keys.map(({ cellOf }) => cellOf(fact)),
    );
  }

  async append(tx: Transaction, versions: readonly Version<T>[]): Promise<void> {
    const lines = versions.map(({ record, batch, isWithdrawn }) =>
      lineOf([...this.columns.map(({ cellOf }) => cellOf(record)), batch, isWithdrawn]),
    );
    const target = `${this.shape.name} (${namesOf(this.columns)}, batch, is_withdrawn)`;
    await copyInto(tx, target, lines);
  }

  keyOf(record: T): string {
    return this.keys.map(({ cellOf }) => cellOf(record)).join('\t');
  }

  /** The properties in which two records differ. Numbers and ratios compare by value. */
  differences(a: T, b: T): string[] {
    return this.properties.filter((property) => {
      const first = valueOf(a, property);
      const second = valueOf(b, property);
      if (first === second) return false;
      if (typeof first !== 'string' || typeof second !== 'string') return true;
      if (property === 'ratio') return !isSameRatio(first, second);
      return this.shape.columns[property] !== 'numeric' || !new Decimal(first).eq(second);
    });
  }

  private columnOf(property: Property<T>): Column<T> {
    const type = this.shape.columns[property];
    const name = `"${columnNameOf(property)}"`;
    const cellOf = (record: T) => {
      const value = valueOf(record, property);
      return type === 'json' ? JSON.stringify(value) : (value as Cell);
    };
    return { name, type, cellOf };
  }

  private sameKey(): string {
    return this.keys.map(({ name }) => `k.${name} = t.${name}`).join(' AND ');
  }
}

export const valueOf = (record: object, property: string): unknown =>
  (record as Record<string, unknown>)[property];

const namesOf = (columns: readonly { name: string }[]) =>
  columns.map(({ name }) => name).join(', ');

function isSameRatio(first: string, second: string): boolean {
  const a = parseRatio(first);
  const b = parseRatio(second);
  return !!a && !!b && a.received.times(b.held).eq(b.received.times(a.held));
}
