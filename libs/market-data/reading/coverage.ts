import { type Field, ROW_ATTRIBUTES } from '#facts';
import type { Reader } from '#platform';
import { type CalendarDate, entryOf } from '#values';
import { ATTRIBUTES, INSTRUMENTS, OPTION_QUOTES, TICKS } from '../tables/tables.js';

export interface Extent {
  readonly first: CalendarDate;
  readonly last: CalendarDate;
}

const edgeSql = (order: 'ASC' | 'DESC') => `
  SELECT date FROM (
    SELECT DISTINCT ON (date) date, value FROM observations
    WHERE series = s.id AND batch <= $1 ORDER BY date ${order}, batch DESC) o
  WHERE value IS NOT NULL LIMIT 1`;

const EXTENTS = `
  SELECT s.symbol, earliest.date AS first, latest.date AS last
  FROM series s, LATERAL (${edgeSql('ASC')}) earliest, LATERAL (${edgeSql('DESC')}) latest
  WHERE s.field = $2 AND ($3::text[] IS NULL OR s.symbol = ANY($3))`;

/** Says which facts there were at a batch, and over which days, without loading them. */
export class Coverage {
  private readonly everySymbol = new Map<Field, Promise<Map<string, Extent>>>();

  constructor(
    private readonly reader: Reader,
    private readonly batch: number,
  ) {}

  /** Of those symbols that have a value of the field. Without `symbols`, of all that do. */
  extents(field: Field, symbols?: readonly string[]): Promise<Map<string, Extent>> {
    const read = async () => {
      type Row = Extent & { readonly symbol: string };
      const rows = await this.reader.query<Row>(EXTENTS, [this.batch, field, symbols]);
      return new Map(rows.map(({ symbol, ...extent }) => [symbol, extent]));
    };
    return symbols ? read() : entryOf(this.everySymbol, field, read);
  }

  /** Those that the symbols' instruments rows name. */
  async currenciesOf(symbols: readonly string[]): Promise<string[]> {
    const rows = await INSTRUMENTS.select(this.reader, this.batch, 't.symbol = ANY($2)', symbols);
    return [...new Set(rows.flatMap(({ currency }) => currency ?? []))];
  }

  async contractsOf(root: string): Promise<string[]> {
    const rows = await INSTRUMENTS.select(this.reader, this.batch, 't.root = $2', root);
    return rows.map(({ symbol }) => symbol);
  }

  /** Whether any symbol has it, as a dated value or in its instruments row. */
  async hasAttribute(name: string): Promise<boolean> {
    const column = ROW_ATTRIBUTES.find((each) => each === name);
    if (column && (await this.has(INSTRUMENTS, `t.${column} IS NOT NULL`))) return true;
    return this.has(ATTRIBUTES, 't.attribute = $2', name);
  }

  hasTicks(symbol: string): Promise<boolean> {
    return this.has(TICKS, 't.symbol = $2', symbol);
  }

  hasOptionQuotes(root: string): Promise<boolean> {
    return this.has(OPTION_QUOTES, 't.root = $2', root);
  }

  private async has(
    table: { readonly shape: { readonly name: string }; readonly isInForce: string },
    where: string,
    ...values: string[]
  ): Promise<boolean> {
    const sql = `SELECT FROM ${table.shape.name} t WHERE ${where} AND ${table.isInForce} LIMIT 1`;
    return (await this.reader.query(sql, [this.batch, ...values])).length > 0;
  }
}
