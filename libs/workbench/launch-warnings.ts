import { Injectable } from '@nestjs/common';
import { Calculator, Inputs, Levels } from '#calculation';
import { lastClosedDay } from '#cycle';
import { type Definition, parametersOn } from '#engines';
import { type FactRequest, indexIdOf } from '#facts';
import { Committees } from '#governance';
import { type Index, Indices } from '#indices';
import { Batches, FactStore } from '#market-data';
import { Clock, Database } from '#platform';
import { type CalendarDate, groupBy, plural } from '#values';
import { listed } from './needs/need.js';

export const LAUNCH_WARNING_KINDS = ['old-data', 'quorum'] as const;

/** Data that is behind by more business days than this has ended, unless its row allows more. */
export const MAX_DAYS_BEHIND = 5;

export interface LaunchWarning {
  readonly kind: (typeof LAUNCH_WARNING_KINDS)[number];
  readonly message: string;
}

interface Ending {
  readonly series: string;
  readonly last: CalendarDate;
  readonly allowedDays?: number | undefined;
}

/** What would go wrong soon after a launch. None of it forbids one. */
@Injectable()
export class LaunchWarnings {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly inputs: Inputs,
    private readonly calculator: Calculator,
    private readonly batches: Batches,
    private readonly store: FactStore,
    private readonly committees: Committees,
    private readonly clock: Clock,
  ) {}

  /** Of the drafts that a launch of this index would make live. */
  async of(id: string): Promise<LaunchWarning[]> {
    const { database } = this;
    await this.indices.get(database, id);
    const family = await this.indices.families(database, [id]);
    const drafts = family.filter(({ status }) => status === 'draft');
    if (drafts.length === 0) return [];
    const oldData: string[] = [];
    for (const draft of drafts) oldData.push(...(await this.oldData(draft)));
    return [
      ...[...new Set(oldData)].map((message) => ({ kind: 'old-data' as const, message })),
      ...(await this.quorum(id)),
    ];
  }

  private async quorum(id: string): Promise<LaunchWarning[]> {
    const { name, quorum, voters } = await this.committees.governing(this.database, [id]);
    if (voters.length >= quorum) return [];
    const message =
      `The committee "${name}" has ${plural(voters.length, 'voting member')} and a quorum of ` +
      `${quorum}. Until an admin adds more, it can approve no restatement or change of rules.`;
    return [{ kind: 'quorum', message }];
  }

  private async oldData(draft: Index): Promise<string[]> {
    const { database } = this;
    const last = await this.levels.latest(database, draft);
    if (!last) return [];
    const batch = await this.batches.latest(database);
    const calendar = await this.calculator.calendar(database, draft.definition, batch);
    const today = lastClosedDay(calendar, this.clock.now());
    const series = await this.seriesRead(draft, today);
    const endings = [
      ...(await this.closeEndings(draft.definition, series, last.date, today, batch)),
      ...(await this.levelEndings(series.flatMap((each) => indexIdOf(each) ?? []))),
    ];
    const daysBehind = (date: CalendarDate) =>
      calendar.countBetween(date < calendar.firstDate ? calendar.firstDate : date, today);
    const old = endings.filter(
      ({ last, allowedDays = 0 }) =>
        last < today && daysBehind(last) > Math.max(MAX_DAYS_BEHIND, allowedDays),
    );
    return [...groupBy(old, (ending) => ending.last)].map(
      ([date, same]) =>
        `The data of ${listed(same.map((each) => each.series))} ends on ${date}, ` +
        `${plural(daysBehind(date), 'business day')} ago. Each live day since will wait for it.`,
    );
  }

  /** What the last back-tested day held and converted by, and what today's parameters name. */
  private async seriesRead({ id, definition }: Index, today: CalendarDate): Promise<string[]> {
    const named = definition.engine.series(parametersOn(definition, today));
    return [...new Set([...(await this.inputs.lastRead(this.database, id)), ...named])].sort();
  }

  /** `known` is a day on which the symbols named what the index reads. They may have changed since. */
  private async closeEndings(
    definition: Definition,
    series: readonly string[],
    known: CalendarDate,
    today: CalendarDate,
    batch: number,
  ): Promise<Ending[]> {
    const symbols = series.filter((each) => indexIdOf(each) === undefined);
    const request = lastClosesRequest(definition.family, symbols, today);
    const facts = await this.store.load(this.database, request, batch);
    return symbols.flatMap((symbol) => {
      const instrument = facts.instrument(symbol, known);
      const closes = instrument.series('close');
      if (closes.length === 0) return [];
      const last = closes.dateAt(closes.length - 1);
      return [{ series: symbol, last, allowedDays: instrument.details.maxStaleDays }];
    });
  }

  private async levelEndings(ids: readonly string[]): Promise<Ending[]> {
    const endings: Ending[] = [];
    for (const index of await this.indices.getMany(this.database, ids)) {
      const level = await this.levels.latest(this.database, index);
      if (level) endings.push({ series: index.id, last: level.date });
    }
    return endings;
  }
}

/** A load always brings the last value before its span. */
function lastClosesRequest(index: string, symbols: string[], day: CalendarDate): FactRequest {
  return {
    index,
    symbols,
    from: day,
    to: day,
    fields: ['close'],
    currencies: [],
    dividendsFrom: day,
    rebalanceFilesFrom: undefined,
    universe: false,
    tickSymbols: [],
    optionRoots: [],
    intradayFrom: day,
    indices: [],
  };
}
