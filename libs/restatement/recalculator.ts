import { Injectable } from '@nestjs/common';
import {
  Calculator,
  ChainLinks,
  daysOf,
  Levels,
  type Overrides,
  type Prepared,
  type StoredLevel,
} from '#calculation';
import type { CalculatedDay } from '#engines';
import { isSameSubject } from '#facts';
import type { Index } from '#indices';
import { ConflictError, type Reader } from '#platform';
import { addDays, type CalendarDate, compareText, earlierOf } from '#values';
import { type DayChange, dayChangeOf, type Impact, impactOf } from './impact.js';
import { PublishedDays, type PublishedSpan } from './published-days.js';
import { RestatementStore } from './restatement-store.js';
import type { Approval } from './restatement.js';

export interface RecalculationRequest extends Overrides {
  readonly batch: number;
  /** The first day that may differ. The latest day is recalculated even if this is later. */
  readonly from: CalendarDate;
}

export interface Recalculation extends Impact {
  readonly prepared: Prepared;
  /** The published day that it goes on from. None if it begins with the first. */
  readonly start: StoredLevel | undefined;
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

/** Calculates published days again from the last good state. It stores nothing. */
@Injectable()
export class Recalculator {
  constructor(
    private readonly levels: Levels,
    private readonly calculator: Calculator,
    private readonly publishedDays: PublishedDays,
    private readonly chainLinks: ChainLinks,
    private readonly restatementStore: RestatementStore,
  ) {}

  /** Throws a `CalculationError` if the inputs give no level. */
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
    const links = await this.chainLinks.inForce(reader, index);
    const linked = new Set(links.map(({ levelId }) => levelId));
    return { prepared, start, published, ...(await walk(index, prepared, published, linked)) };
  }

  /**
   * None means the first day. The base date's level scales all others, so none before it is good. Nor
   * is a state that a correction has left in other units than the data.
   */
  async lastGoodState(
    reader: Reader,
    index: Index,
    from: CalendarDate,
  ): Promise<StoredLevel | undefined> {
    if (from <= index.definition.base.date) return undefined;
    const start = await this.levels.resumableBefore(reader, index, from);
    if (!start) return undefined;
    const links = await this.chainLinks.inForce(reader, index);
    const unfit = [
      ...links.filter(({ date }) => start.date < date),
      ...(await this.restatementStore.withJumps(reader, index.id)),
    ].find((span) => span.from <= start.date);
    return unfit ? this.lastGoodState(reader, index, unfit.from) : start;
  }
}

async function walk(
  index: Index,
  prepared: Prepared,
  published: PublishedSpan,
  linked: ReadonlySet<number>,
) {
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
    approvals.push(...needed.filter((each) => !given.some((old) => isSameSubject(old, each))));
    // A new version is what ends a chain link.
    const canStay = level && !linked.has(level.id) && (level.hasState || day.date !== lastDate);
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
    .flatMap((gap) =>
      gap.kind === 'approval' ? [{ subject: gap.subject, approvalKey: gap.approvalKey, date }] : [],
    );
}
