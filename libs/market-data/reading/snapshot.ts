import { type CalendarDay, Calendars } from '#calendars';
import {
  ACTION_TYPES,
  type CorporateAction,
  DIVIDEND_TYPES,
  type InstrumentRecord,
  type Ruling,
} from '#facts';
import type { Reader } from '#platform';
import { groupBy, required } from '#values';
import { ACTIONS, CALENDAR_DAYS, INSTRUMENTS, RULINGS } from '../tables/tables.js';
import { Dividends } from './dividends.js';
import { ObservationWindows } from './observations.js';
import { RebalanceFileReader } from './rebalance-files.js';

/** What is always loaded with a symbol, whatever the days. */
export interface SymbolFacts {
  readonly rows: InstrumentRecord[];
  /** All but dividends. */
  readonly actions: CorporateAction[];
  /** The other symbols that its actions name, and those that were renamed to it. */
  readonly links: string[];
}

const LASTING_TYPES = ACTION_TYPES.filter((type) => !DIVIDEND_TYPES.includes(type));

/**
 * The small facts of one batch that many loads share, each read when first needed. It keeps results
 * and never promises, so that one transaction's failure cannot reach another.
 */
export class Snapshot {
  readonly observations: ObservationWindows;
  readonly dividends: Dividends;
  readonly rebalanceFiles: RebalanceFileReader;
  private calendarFacts?: { readonly days: CalendarDay[]; readonly calendars: Calendars };
  private rulingsByIndex?: Map<string, Ruling[]>;
  private known?: string[];
  private readonly attributeUses = new Map<string, boolean>();
  private readonly bySymbol = new Map<string, SymbolFacts>();

  constructor(readonly batch: number) {
    this.observations = new ObservationWindows(batch);
    this.dividends = new Dividends(batch);
    this.rebalanceFiles = new RebalanceFileReader(batch);
  }

  async calendars(reader: Reader) {
    if (this.calendarFacts) return this.calendarFacts;
    const days = await CALENDAR_DAYS.select(reader, this.batch, 'true');
    return (this.calendarFacts = { days, calendars: new Calendars(days) });
  }

  async rulings(reader: Reader, index: string): Promise<Ruling[]> {
    this.rulingsByIndex ??= groupBy(
      await RULINGS.select(reader, this.batch, 'true ORDER BY t.date, t.key'),
      (ruling) => ruling.index,
    );
    return [...(this.rulingsByIndex.get(index) ?? [])];
  }

  /** Every symbol that has observations or an instruments row. */
  async knownSymbols(reader: Reader): Promise<readonly string[]> {
    const sql = `SELECT symbol FROM series WHERE batch <= $1
      UNION SELECT t.symbol FROM instruments t WHERE ${INSTRUMENTS.isInForce}`;
    this.known ??= (await reader.query<{ symbol: string }>(sql, [this.batch])).map(
      ({ symbol }) => symbol,
    );
    return this.known;
  }

  /** Those of these attributes that have ever had a dated value. Every capped index asks daily. */
  async recordedAttributes(reader: Reader, names: readonly string[]): Promise<string[]> {
    const sql = 'SELECT min(batch) <= $1 AS "isUsed" FROM attributes WHERE attribute = $2';
    for (const name of names.filter((each) => !this.attributeUses.has(each))) {
      const [row] = await reader.query<{ isUsed: boolean | null }>(sql, [this.batch, name]);
      this.attributeUses.set(name, row?.isUsed === true);
    }
    return names.filter((name) => this.attributeUses.get(name));
  }

  /** The facts of these symbols and of all that they link to, however indirectly. */
  async follow(reader: Reader, symbols: Iterable<string>): Promise<Map<string, SymbolFacts>> {
    const found = new Map<string, SymbolFacts>();
    for (let next = [...symbols]; next.length > 0;) {
      const unread = new Set(next.filter((symbol) => !this.bySymbol.has(symbol)));
      if (unread.size > 0) await this.read(reader, [...unread]);
      const links: string[] = [];
      for (const symbol of next) {
        const facts = required(this.bySymbol.get(symbol), 'the facts of a symbol');
        found.set(symbol, facts);
        for (const link of facts.links) links.push(link);
      }
      next = [...new Set(links)].filter((symbol) => !found.has(symbol));
    }
    return found;
  }

  private async read(reader: Reader, symbols: readonly string[]): Promise<void> {
    const rows = await INSTRUMENTS.select(reader, this.batch, 't.symbol = ANY($2)', symbols);
    const actions = await ACTIONS.select(
      reader,
      this.batch,
      `(t.symbol = ANY($2) AND t.type = ANY($3)
        OR t.other_symbol = ANY($2) AND t.type = 'symbol-change')`,
      symbols,
      LASTING_TYPES,
    );
    const read = new Map<string, SymbolFacts>(
      symbols.map((symbol) => [symbol, { rows: [], actions: [], links: [] }]),
    );
    for (const row of rows) read.get(row.symbol)?.rows.push(row);
    for (const action of actions) {
      const { symbol, otherSymbol, type } = action;
      read.get(symbol)?.actions.push(action);
      if (otherSymbol === undefined) continue;
      read.get(symbol)?.links.push(otherSymbol);
      if (type === 'symbol-change') read.get(otherSymbol)?.links.push(symbol);
    }
    for (const [symbol, facts] of read) this.bySymbol.set(symbol, facts);
  }
}
