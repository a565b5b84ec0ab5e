import { Injectable } from '@nestjs/common';
import { type CalculatedDay, interestRatesOf } from '#engines';
import { currencyPairs, type SeriesKind } from '#facts';
import { type Index, Indices } from '#indices';
import { type PriceUse, BatchHooks } from '#market-data';
import type { Reader, Transaction } from '#platform';
import { addDays, type CalendarDate, concatenated } from '#values';
import type { Prepared } from './prepared.js';

// An array that has not changed keeps its stored copy, so an ordinary day writes little.
const NOTE = `
  INSERT INTO index_inputs AS old (index_id, symbols, uses_universe, prices, last_date, exchange_rates)
  SELECT index_id, symbols, uses_universe, prices, last_date, exchange_rates
  FROM json_populate_recordset(NULL::index_inputs, $1)
  ON CONFLICT (index_id) DO UPDATE SET
    symbols = CASE WHEN NOT EXISTS (SELECT unnest(excluded.symbols) EXCEPT SELECT unnest(old.symbols))
      THEN old.symbols ELSE ARRAY(SELECT DISTINCT unnest(old.symbols || excluded.symbols)) END,
    uses_universe = old.uses_universe OR excluded.uses_universe,
    prices = CASE WHEN old.prices = excluded.prices THEN old.prices ELSE excluded.prices END,
    last_date = excluded.last_date, exchange_rates = excluded.exchange_rates`;

const USES = `
  SELECT symbol, kind, min(last_date) FILTER (WHERE live.id IS NOT NULL) AS "liveAfter",
    min(live.calendar) AS calendar
  FROM index_inputs LEFT JOIN unnest($2::text[], $3::text[]) AS live(id, calendar) ON live.id = index_id,
    LATERAL (SELECT unnest(prices), 'price' UNION ALL SELECT unnest(exchange_rates), 'exchange-rate')
      AS used(symbol, kind)
  WHERE symbol IN (SELECT unnest($1::text[])) GROUP BY symbol, kind`;

interface UseRow {
  readonly symbol: string;
  readonly kind: SeriesKind;
  readonly liveAfter: CalendarDate | null;
  readonly calendar: string | null;
}

/** Which indices read which symbols. It may name too many, and never too few. */
@Injectable()
export class Inputs {
  constructor(
    private readonly indices: Indices,
    batchHooks: BatchHooks,
  ) {
    batchHooks.priceUses.listen('inputs', (reader, symbols) => this.priceUsers(reader, symbols));
  }

  /** Each is of another index, and its `lastDay` is that index's latest. */
  async note(
    tx: Transaction,
    calculations: readonly { prepared: Prepared; lastDay: CalculatedDay }[],
  ): Promise<void> {
    const rows = calculations.map(({ prepared, lastDay }) => {
      const { holdings, proForma } = lastDay.report();
      const prices = [...holdings, ...(proForma?.holdings ?? [])].map(({ symbol }) => symbol);
      return {
        index_id: prepared.definition.id,
        symbols: symbolsOf(prepared),
        uses_universe: prepared.request.universe,
        prices: [...new Set(prices)],
        last_date: lastDay.date,
        exchange_rates: [...lastDay.journal.exchangeRates].map((pair) =>
          pair.symbolOn(lastDay.date),
        ),
      };
    });
    await tx.query(NOTE, [JSON.stringify(rows)]);
  }

  /** For a draft that is discarded. */
  async forget(tx: Transaction, id: string): Promise<void> {
    await tx.query('DELETE FROM index_inputs WHERE index_id = $1', [id]);
  }

  /** The prices that an index held, or was about to, on its last day, and the rates it converted by. */
  async lastRead(reader: Reader, id: string): Promise<string[]> {
    const sql = `SELECT unnest(prices || exchange_rates) AS symbol
      FROM index_inputs WHERE index_id = $1`;
    return (await reader.query<{ symbol: string }>(sql, [id])).map(({ symbol }) => symbol);
  }

  /** For each index that may have read any of these symbols, those that it may have read. */
  readersOf(reader: Reader, symbols: readonly string[]) {
    return reader.query<{ index: string; symbols: string[] }>(
      `SELECT index_id AS index, array_agg(symbol) AS symbols
       FROM index_inputs, unnest(symbols) AS symbol
       WHERE NOT uses_universe AND symbol IN (SELECT unnest($1::text[])) GROUP BY index_id
       UNION ALL SELECT index_id, $1 FROM index_inputs WHERE uses_universe AND cardinality($1) > 0`,
      [symbols],
    );
  }

  /** By index, those of the symbols that it held, or was about to, on its last day. */
  async holdersOf(reader: Reader, symbols: readonly string[]) {
    const rows = await reader.query<{ index: string; symbols: string[]; lastDate: CalendarDate }>(
      `SELECT index_id AS index, array_agg(symbol) AS symbols, last_date AS "lastDate"
       FROM index_inputs, unnest(prices) AS symbol
       WHERE symbol IN (SELECT unnest($1::text[])) GROUP BY index_id`,
      [symbols],
    );
    return new Map(rows.map(({ index, ...held }) => [index, held]));
  }

  /** The ids of the indices that may have a level for this day or a later one. */
  async calculatedSince(reader: Reader, date: CalendarDate | undefined): Promise<string[]> {
    const sql = 'SELECT index_id AS id FROM index_inputs WHERE last_date >= $1';
    return (await reader.query<{ id: string }>(sql, [date ?? '-infinity'])).map(({ id }) => id);
  }

  private async priceUsers(reader: Reader, symbols: readonly string[]): Promise<PriceUse[]> {
    const live = await this.indices.withStatus(reader, 'live');
    const rows = await reader.query<UseRow>(USES, [
      symbols,
      live.map(({ id }) => id),
      live.map(({ definition }) => definition.calendar),
    ]);
    const uses = rows.map((row) => ({
      ...row,
      liveAfter: row.liveAfter ?? undefined,
      calendar: row.calendar ?? undefined,
    }));
    return [...uses, ...(await this.interestRateUses(reader, live, new Set(symbols)))];
  }

  /** A day's rate is read by the next day's level, so the last published day's is still awaited. */
  private async interestRateUses(
    reader: Reader,
    live: readonly Index[],
    symbols: ReadonlySet<string>,
  ): Promise<PriceUse[]> {
    const used = live.flatMap(({ id, definition }) =>
      interestRatesOf(definition).flatMap((symbol) =>
        symbols.has(symbol) ? [{ id, symbol }] : [],
      ),
    );
    if (used.length === 0) return [];
    const rows = await reader.query<{ symbol: string; lastDate: CalendarDate }>(
      `SELECT symbol, min(last_date) AS "lastDate"
       FROM index_inputs JOIN unnest($1::text[], $2::text[]) AS used(id, symbol) ON used.id = index_id
       GROUP BY symbol`,
      [used.map(({ id }) => id), used.map(({ symbol }) => symbol)],
    );
    return rows.map(({ symbol, lastDate }) => ({
      symbol,
      kind: 'interest-rate',
      liveAfter: addDays(lastDate, -1),
    }));
  }
}

/** Also those that had no data, since data for them may yet come. */
export function symbolsOf({ request, facts: { records } }: Prepared): string[] {
  const currencies = [...records.instruments, ...records.actions].flatMap(
    ({ currency }) => currency ?? [],
  );
  const symbols = [
    request.symbols,
    request.tickSymbols,
    request.optionRoots,
    request.futuresRoots ?? [],
    records.instruments.flatMap(({ symbol, root }) => (root ? symbol : [])),
    [...records.observations.keys()],
    records.rebalanceFiles.flatMap(({ members }) => members.map(({ symbol }) => symbol)),
    records.actions.flatMap(({ symbol, otherSymbol }) => [symbol, otherSymbol ?? symbol]),
    currencyPairs([...request.currencies, ...currencies]),
  ];
  return [...new Set(concatenated(symbols))];
}
