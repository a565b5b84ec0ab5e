import { Injectable } from '@nestjs/common';
import { type Field, FactsBuilder, type InstrumentRecord } from '#facts';
import { checkInstrument } from '#formats';
import { Clock, Database, NotFoundError, pageOf, type PageRequest } from '#platform';
import { type CalendarDate, compareText, dateAt, type Instant } from '#values';
import { Batches } from '../batches.js';
import { Snapshot } from '../reading/snapshot.js';
import { type Author, type BatchResult, Recorder } from '../recorder.js';
import { INSTRUMENTS } from '../tables/tables.js';

interface SymbolSummary {
  readonly symbol: string;
  readonly name: string | null;
  readonly type: string | null;
  readonly currency: string | null;
  readonly lastDate: CalendarDate | null;
  readonly lastClose: string | null;
}

const SEARCH = `
  SELECT k.symbol, i.name, i.type, i.currency, o.date AS "lastDate", o.value AS "lastClose"
  FROM (
    SELECT symbol FROM series WHERE symbol > $3 AND strpos(lower(symbol), lower($2)) > 0
    UNION
    SELECT t.symbol FROM instruments t WHERE t.symbol > $3 AND ${INSTRUMENTS.isInForce}
      AND strpos(lower(concat_ws(' ', t.symbol, t.name, t.issuer, t.isin, t.figi, t.cusip, t.sedol)),
        lower($2)) > 0
    ORDER BY symbol LIMIT $4) k
  LEFT JOIN LATERAL (
    SELECT * FROM instruments t WHERE t.symbol = k.symbol AND ${INSTRUMENTS.isInForce}
    ORDER BY t."from" DESC NULLS LAST LIMIT 1) i ON true
  LEFT JOIN LATERAL (
    SELECT * FROM (
      SELECT DISTINCT ON (date) date, value FROM observations
      WHERE series = (SELECT id FROM series WHERE symbol = k.symbol AND field = 'close')
      ORDER BY date DESC, batch DESC) o
    WHERE value IS NOT NULL LIMIT 1) o ON true
  ORDER BY k.symbol`;

const FIELDS_OF = 'SELECT field FROM series WHERE symbol = $2 AND batch <= $1 ORDER BY field';

/** Symbols, the instruments that they name, and the rows that describe those. */
@Injectable()
export class Instruments {
  constructor(
    private readonly database: Database,
    private readonly batches: Batches,
    private readonly recorder: Recorder,
    private readonly clock: Clock,
  ) {}

  /** The symbols that have observations or a row, with `search` in the symbol, name or identifiers. */
  async search(query: PageRequest & { readonly search?: string }) {
    const batch = await this.batches.latest(this.database);
    const values = [batch, query.search?.trim() ?? '', query.after ?? ''];
    const read = (take: number) => this.database.query<SymbolSummary>(SEARCH, [...values, take]);
    return pageOf(query, read, ({ symbol }) => symbol);
  }

  /** The instrument that a symbol names on a day, by default today, and the symbol's own rows. */
  async get(symbol: string, query: { readonly date?: CalendarDate; readonly asOf?: Instant }) {
    const { database } = this;
    const batch = await this.batches.at(database, query.asOf);
    const family = await new Snapshot(batch).follow(database, [symbol]);
    const fields = await database.query<{ field: Field }>(FIELDS_OF, [batch, symbol]);
    const { rows = [], actions = [], links = [] } = family.get(symbol) ?? {};
    if ([fields, rows, actions, links].every(({ length }) => length === 0)) {
      throw new NotFoundError(`there is no symbol ${symbol}`);
    }
    const builder = new FactsBuilder();
    for (const member of family.values()) {
      for (const row of member.rows) builder.instrument(row);
      for (const action of member.actions) builder.action(action);
    }
    const date = query.date ?? dateAt(this.clock.now(), 'UTC');
    const { details, listings } = builder.build().instrument(symbol, date);
    return {
      symbol,
      details,
      symbols: listings.map(({ symbol, from = null, until = null }) => ({ symbol, from, until })),
      rows: rows.toSorted((a, b) => compareText(a.from ?? '', b.from ?? '')),
      fields: fields.map(({ field }) => field),
    };
  }

  /** Oldest first. */
  async versions(key: InstrumentRecord) {
    const history = await INSTRUMENTS.history(this.database, key);
    const rows = history.map(({ record, ...version }) => ({ ...record, ...version }));
    return this.batches.withSources(this.database, rows);
  }

  /** Sets a whole row: a detail that is not given is cleared. */
  replace(author: Author, details: object): Promise<BatchResult> {
    const row = checkInstrument(details);
    return this.recorder.change(author, 'entry', INSTRUMENTS.shape.label(row), (sink) => {
      sink.replaceInstrument(row);
    });
  }

  withdraw(author: Author, key: InstrumentRecord): Promise<BatchResult> {
    return this.recorder.change(author, 'withdrawal', INSTRUMENTS.shape.label(key), (sink) => {
      sink.withdrawInstrument(key);
    });
  }
}
