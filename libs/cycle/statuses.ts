import { Injectable } from '@nestjs/common';
import type { StoredLevel } from '#calculation';
import type { Calendars } from '#calendars';
import { type Index, Indices } from '#indices';
import { Clock, ConflictError, Database } from '#platform';
import { type CalendarDate, dateAt, entryOf, type Instant, instantToText, required } from '#values';
import { Alerts } from './alerts.js';
import { ALL_MISSING } from './blocked-days.js';
import { type DueDay, dueDayOf } from './due-days.js';
import { type IndexProgress, ProgressReader } from './progress-reader.js';

/** `due` has closed and is in the queue. `published` lasts until midnight on the index's calendar. */
export const DAY_STATES = ['published', 'not-due', 'due', 'waiting', 'held', 'failed'] as const;
export type DayState = (typeof DAY_STATES)[number];

/** The status of all indices lists this many missing inputs for each. That of one index lists all. */
export const MAX_LISTED_GAPS = 20;

/** The day at a glance. */
@Injectable()
export class Statuses {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly progressReader: ProgressReader,
    private readonly alerts: Alerts,
    private readonly clock: Clock,
  ) {}

  async all() {
    const items = await this.of(await this.live(), MAX_LISTED_GAPS);
    const at = instantToText(this.clock.now());
    const openAlerts = await this.alerts.countOpen();
    return { at, counts: countsOf(items), openAlerts, items, next: null };
  }

  async one(id: string) {
    const index = await this.indices.get(this.database, id);
    refuseUnlessLive(index);
    return required((await this.of([index], ALL_MISSING))[0], 'a status');
  }

  /** For metrics. The delays are the longest, in seconds from the close. */
  async figures() {
    const items = await this.of(await this.live(), 0);
    const longest = (isPublished: boolean) =>
      items
        .filter(({ state }) => (state === 'published') === isPublished)
        .reduce((most, { delaySeconds }) => Math.max(most, delaySeconds ?? 0), 0);
    return {
      counts: countsOf(items),
      openAlerts: await this.alerts.countOpen(),
      publicationDelaySeconds: longest(true),
      overdueSeconds: longest(false),
    };
  }

  private live(): Promise<Index[]> {
    return this.indices.withStatus(this.database, 'live');
  }

  private async of(indices: readonly Index[], missingLimit: number) {
    const options = { missingLimit, withPrevious: true };
    const { calendars, progress } = await this.progressReader.of(this.database, indices, options);
    const now = this.clock.now();
    const dates = new Map<string, CalendarDate>();
    const todayIn = (zone: string) => entryOf(dates, zone, () => dateAt(now, zone));
    return progress.map((each) => statusOf(each, dayOf(each, { calendars, now, todayIn })));
  }
}

export function refuseUnlessLive({ id, status }: Index): void {
  if (status === 'live') return;
  throw new ConflictError(`${id} ${status === 'draft' ? 'is a draft' : 'has ceased'}`);
}

interface ShownDay extends DueDay {
  readonly state: DayState;
  /** When it was published, or now if it is overdue. */
  readonly until?: Instant;
}

interface Present {
  readonly calendars: Calendars;
  readonly now: Instant;
  readonly todayIn: (zone: string) => CalendarDate;
}

function dayOf(progress: IndexProgress, { calendars, now, todayIn }: Present): ShownDay {
  const { index, latest, next, blocked } = progress;
  if (next.closesAt <= now) return { ...next, state: blocked?.state ?? 'due', until: now };
  const name = index.definition.calendar;
  const calendar = calendars.has(name) ? calendars.get(name) : undefined;
  if (!calendar?.covers(latest.date) || latest.date < todayIn(calendar.timeZone)) {
    return { ...next, state: 'not-due' };
  }
  // A restatement's time says nothing of how late the day first was.
  const until = latest.version === 1 ? latest.publishedAt.getTime() : undefined;
  return { ...dueDayOf(index.definition, calendar, latest.date), state: 'published', until };
}

function statusOf({ index, latest, previous, blocked: found }: IndexProgress, day: ShownDay) {
  const { state, date, closesAt, cutOffAt, until } = day;
  const blocked = found?.state === state ? found : undefined;
  const { name, engine, calendar, publication } = index.definition;
  return {
    index: index.id,
    name,
    engine: engine.name,
    calendar,
    state,
    date,
    closesAt: instantToText(closesAt),
    cutOffAt: instantToText(cutOffAt),
    carryAtCutOff: publication.carryAtCutOff,
    isLate: until !== undefined && until >= cutOffAt,
    delaySeconds: until === undefined ? null : Math.max(0, Math.round((until - closesAt) / 1000)),
    latest: levelOf(latest),
    previous: previous ? levelOf(previous) : null,
    gaps: blocked?.missing ?? [],
    gapCount: blocked?.missingCount ?? 0,
    error: blocked?.error ?? null,
    attempts: blocked?.attempts ?? 0,
    attemptedAt: blocked?.attemptedAt.toISOString() ?? null,
    nextAttemptAt: blocked?.wakeAt?.toISOString() ?? null,
  };
}

function levelOf({ date, level, version, carried, publishedAt }: StoredLevel) {
  return { date, level, version, carried, publishedAt: publishedAt.toISOString() };
}

function countsOf(items: readonly { state: DayState }[]): Record<DayState, number> {
  const counts = { published: 0, 'not-due': 0, due: 0, waiting: 0, held: 0, failed: 0 };
  for (const { state } of items) counts[state]++;
  return counts;
}
