import { Injectable } from '@nestjs/common';
import { Inputs, Levels } from '#calculation';
import { compareActions } from '#facts';
import { Indices } from '#indices';
import { CorporateActions } from '#market-data';
import { Clock, Database, MAX_PAGE_SIZE, numberAfter, pageOf, type PageRequest } from '#platform';
import {
  addDays,
  type CalendarDate,
  compareText,
  dateAt,
  earlierOf,
  entryOf,
  required,
} from '#values';

export const DEFAULT_COMING_DAYS = 30;
export const MAX_COMING_DAYS = 366;
/** An action names this many indices, and counts the rest. */
export const MAX_NAMED_INDICES = 20;

export interface ComingActionsQuery extends PageRequest {
  /** Calendar days from today. */
  readonly days?: number | undefined;
}

type Listed = Awaited<ReturnType<CorporateActions['list']>>['items'][number];

/** The corporate actions that live indices have yet to apply to what they hold or are about to. */
@Injectable()
export class ComingActions {
  constructor(
    private readonly database: Database,
    private readonly actions: CorporateActions,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly inputs: Inputs,
    private readonly clock: Clock,
  ) {}

  /** The earliest ex-date first. One that has passed is still to come for an index that is late. */
  async list(query: ComingActionsQuery) {
    const start = numberAfter(query) ?? 0;
    const through = addDays(dateAt(this.clock.now(), 'UTC'), query.days ?? DEFAULT_COMING_DAYS);
    const coming = await this.through(through);
    const read = (take: number) => Promise.resolve(coming.slice(start, start + take));
    const page = await pageOf(query, read, (last) => coming.indexOf(last) + 1);
    return { ...page, total: coming.length, through };
  }

  private async through(to: CalendarDate) {
    const lastDays = await this.lastDays();
    if (lastDays.size === 0) return [];
    const actions = await this.between(addDays([...lastDays.values()].reduce(earlierOf), 1), to);
    const holders = await this.holdersOf([...new Set(actions.map(({ symbol }) => symbol))]);
    return actions.flatMap((action) => {
      const holding = holders.get(action.symbol) ?? [];
      const isAhead = (id: string) => action.exDate > (lastDays.get(id) ?? action.exDate);
      const ids = holding.filter(isAhead).sort(compareText);
      // Later actions name the security by its new symbol.
      if (action.type === 'symbol-change' && action.otherSymbol) {
        const already = holders.get(action.otherSymbol) ?? [];
        holders.set(action.otherSymbol, [...new Set([...already, ...holding])]);
      }
      if (ids.length === 0) return [];
      return { ...action, indices: ids.slice(0, MAX_NAMED_INDICES), indexCount: ids.length };
    });
  }

  /** By id, the last day that each live index has published. */
  private async lastDays(): Promise<Map<string, CalendarDate>> {
    const live = await this.indices.withStatus(this.database, 'live');
    const ids = new Map(live.map(({ historyId, id }) => [historyId, id]));
    const latest = await this.levels.latestOf(this.database, live);
    return new Map(
      latest.map(({ historyId, date }) => [required(ids.get(historyId), 'an index'), date]),
    );
  }

  private async between(from: CalendarDate, to: CalendarDate): Promise<Listed[]> {
    let all: Listed[] = [];
    for (let after: string | null = ''; after !== null;) {
      const page = await this.actions.list({ from, to, after, limit: MAX_PAGE_SIZE });
      all = all.concat(page.items);
      after = page.next;
    }
    return all.sort(compareActions);
  }

  /** Ids of indices, by symbol. */
  private async holdersOf(symbols: readonly string[]): Promise<Map<string, string[]>> {
    const holders = new Map<string, string[]>();
    for (const [id, held] of await this.inputs.holdersOf(this.database, symbols)) {
      for (const symbol of held.symbols) entryOf(holders, symbol, () => []).push(id);
    }
    return holders;
  }
}
