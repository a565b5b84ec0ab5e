import type pg from 'pg';
import { entryOf } from '#values';
import type { Prisma } from '../generated/client.js';

/** The database or a transaction. Code that must see a transaction's writes is given that one. */
export interface Reader {
  readonly prisma: Prisma.TransactionClient;
  /**
   * For bulk and hot statements. `sql` is constant text, which is prepared once per connection.
   * Dates and `numeric` come back as text, `bigint` as a number.
   */
  query<Row extends pg.QueryResultRow>(sql: string, values?: readonly unknown[]): Promise<Row[]>;
}

/** A connection, for code that needs no Prisma. */
export type Sql = Pick<Reader, 'query'>;

export function sqlOn(client: pg.ClientBase): Sql {
  return { query: (text, values) => queryOn(client, text, values) };
}

const statementNames = new Map<string, string>();

export async function queryOn<Row extends pg.QueryResultRow>(
  client: pg.Pool | pg.ClientBase,
  sql: string,
  values: readonly unknown[] | undefined,
): Promise<Row[]> {
  const name = values && entryOf(statementNames, sql, () => `s${statementNames.size}`);
  const { rows } = await client.query<Row>({ name, text: sql, values: values && [...values] });
  return rows;
}
