import { Injectable } from '@nestjs/common';
import {
  Calculator,
  daysOf,
  Levels,
  type Overrides,
  type Prepared,
  type StoredLevel,
} from '#calculation';
import type { CalculatedDay } from '#engines';
import type { Index } from '#indices';
import { ConflictError, type Reader } from '#platform';
import { addDays, type CalendarDate, compareText, earlierOf, required } from '#values';
import { type DayChange, dayChangeOf, type Impact, impactOf } from './impact.js';
import { PublishedDays, type PublishedSpan } from './published-days.js';
import type { Approval } from './restatement.js';

export interface RecalculationRequest extends Overrides {
  readonly batch: number;
  /** The first day that may differ. The latest day is recalculated even if this is later. */
  readonly from: CalendarDate;
}

export interface Recalculation extends Impact {
  readonly prepared: Prepared;
  readonly published: PublishedSpan;
  /** The days that need a new version. */
  readonly changed: readonly CalculatedDay[];
  /** The published levels of days that are no longer business days. */
  readonly withdrawn: readonly StoredLevel[];
  /** None if all that follows the starting state is withdrawn. */
  readonly lastDay: CalculatedDay | undefined;
  /** Those that it needs and that the committee has not given. */
  readonly approvals: readonly Approval[];
}

/** What an index holds at one close. */
export interface Position {
  readonly date: CalendarDate;
  readonly level: string;
  readonly divisor: string | null;
  readonly weights: readonly { readonly symbol: string; readonly weight: string }[];
  /** Those of a rebalance that is determined and in no level yet. */
  readonly comingWeights: Position['weights'] | null;
}

export interface Comparison extends Impact {
  readonly index: string;
  readonly approvalsNeeded: readonly string[];
  /** The recalculated levels that differ: the `upstream` of a dependant's comparison. */
  readonly levels: readonly { readonly date: CalendarDate; readonly level: string }[];
  /** The latest day, as published and as recalculated. */
  readonly before: Position;
  readonly after: Position;
}

/** Calculates published days again from the last good state. It stores nothing. */
@Injectable()
export class Recalculator {
  constructor(
    private readonly levels: Levels,
    private readonly calculator: Calculator,
    private readonly publishedDays: PublishedDays,
  ) {}

  /** Published against recalculated. Throws a `CalculationError` if the inputs give no level. */
  async compare(reader: Reader, index: Index, request: RecalculationRequest): Promise<Comparison> {
    const recalculation = await this.recalculate(reader, index, request);
    const { days, firstDate, impactBps, published, lastDay, approvals } = recalculation;
    const last = required(published.levels.at(-1), 'a latest level');
    const before = positionOf(await published.replay(last));
    return {
      ...{ index: index.id, days, firstDate, impactBps, before },
      approvalsNeeded: approvals.map(({ subject }) => subject),
      levels: changedLevelsOf(recalculation),
      after: lastDay ? positionOf(lastDay) : before,
    };
  }

  async recalculate(
    reader: Reader,
    index: Index,
    request: RecalculationRequest,
  ): Promise<Recalculation> {
    const last = await this.levels.latest(reader, index);
    if (!last) throw new ConflictError(`${index.id} has no levels`);
    const start = await this.lastGoodState(reader, index, earlierOf(request.from, last.date));
    const pins = await this.calculator.pin(reader, index, request.batch, start);
    const prepared = await this.calculator.prepare(reader, pins, last.date, request);
    const published = await this.publishedDays.since(
      reader,
      index,
      start && addDays(start.date, 1),
    );
    return { prepared, published, ...(await walk(index, prepared, published)) };
  }

  /** None means the first day. The base date's level scales all others, so none before it is good. */
  async lastGoodState(reader: Reader, index: Index, from: CalendarDate) {
    if (from <= index.definition.base.date) return undefined;
    return this.levels.resumableBefore(reader, index, from);
  }
}

async function walk(index: Index, prepared: Prepared, published: PublishedSpan) {
  const unmet = new Map(published.levels.map((level) => [level.date, level]));
  const calendar = prepared.facts.calendars.get(index.definition.calendar);
  const lastDate = calendar.onOrBefore(prepared.request.to);
  const changed: CalculatedDay[] = [];
  const days: DayChange[] = [];
  const approvals: Approval[] = [];
  let lastDay: CalculatedDay | undefined;
  for await (const day of daysOf(prepared)) {
    const level = unmet.get(day.date);
    unmet.delete(day.date);
    lastDay = day;
    // A back-test needs no approvals, so its launch stands for those of the events in it.
    const isLaunched = level && day.date <= (index.launchedThrough ?? day.date);
    const needed = approvalsOf(day);
    const given = needed[0] && isLaunched ? approvalsOf(await published.replay(level)) : [];
    approvals.push(...needed.filter((each) => !given.some((old) => old.subject === each.subject)));
    const canStay = level && (level.hasState || day.date !== lastDate);
    if (canStay && (await published.matches(level, day))) continue;
    changed.push(day);
    days.push(dayChangeOf(day.date, level?.level, day.level));
  }
  const withdrawn = [...unmet.values()];
  days.push(...withdrawn.map(({ date, level }) => dayChangeOf(date, level)));
  days.sort((a, b) => compareText(a.date, b.date));
  return { ...impactOf(days), changed, withdrawn, lastDay, approvals };
}

function approvalsOf({ date, journal }: CalculatedDay): Approval[] {
  return journal
    .gaps()
    .flatMap((gap) => (gap.kind === 'approval' ? [{ subject: gap.subject, date }] : []));
}

export function changedLevelsOf({ days }: Impact): Comparison['levels'] {
  return days.flatMap(({ date, recalculated, changeBps }) =>
    recalculated && changeBps !== '0' ? [{ date, level: recalculated }] : [],
  );
}

export function positionOf(day: CalculatedDay): Position {
  const { holdings, divisor, proForma } = day.report();
  const weightsOf = (held: typeof holdings) =>
    held.map(({ symbol, weight }) => ({ symbol, weight }));
  return {
    date: day.date,
    level: day.level,
    divisor: divisor ?? null,
    weights: weightsOf(holdings),
    comingWeights: proForma ? weightsOf(proForma.holdings) : null,
  };
}
