import { Injectable } from '@nestjs/common';
import type { Calendar } from '#calendars';
import { calendarsOf } from '#engines';
import { type Index, Indices } from '#indices';
import { Batches, FactStore } from '#market-data';
import { Clock, Database, notACursor, paced, type Page, pageOf, type PageRequest } from '#platform';
import {
  addDays,
  type CalendarDate,
  compareText,
  dateAt,
  daysBetween,
  earlierOf,
  entryOf,
  groupBy,
  InputError,
  laterOf,
  LimitError,
  parseDate,
} from '#values';
import { Plan, type Rebalance, type SharedTimetables } from './plan.js';

export const MAX_REBALANCE_RANGE_DAYS = 800;
/** A required file is due this many business days before its rebalance's determination day. */
const FILE_NOTICE_DAYS = 3;
const DEFAULT_RANGE_DAYS = 92;
/** How long before its rebalance a file may be dated, and how long a review may be pending. */
const REACH_DAYS = 92;

export interface RebalanceQuery extends PageRequest {
  /** Any index. Without it, all that are live, with each family under its parent. */
  readonly index?: string | undefined;
  /** Effective days. From today if absent. */
  readonly from?: CalendarDate | undefined;
  readonly to?: CalendarDate | undefined;
  /** False leaves out the indices that rebalance every day. */
  readonly daily?: boolean | undefined;
}

export interface ListedRebalance extends Rebalance {
  /** Its file is missing, and the determination day is near or past. */
  readonly isFileOverdue: boolean;
}

/** The calendar of rebalances. It is derived from definitions, calendars, rulings and files. */
@Injectable()
export class Rebalances {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly batches: Batches,
    private readonly store: FactStore,
    private readonly clock: Clock,
  ) {}

  /** By effective day, then by index. */
  async list(query: RebalanceQuery): Promise<Page<ListedRebalance>> {
    const { database } = this;
    const { from, to } = this.rangeOf(query);
    const [afterDate, afterIndex] = cursorOf(query) ?? [from, ''];
    const indices = query.index
      ? [await this.indices.get(database, query.index)]
      : (await this.indices.withStatus(database, 'live')).filter(isNoVariant);
    const batch = await this.batches.latest(database);
    const plans = await this.plansOf(indices, from, batch);
    plans.sort((a, b) => compareText(a.index.id, b.index.id));
    const horizonOf = this.horizons();
    const read = async (take: number) => {
      const found: ListedRebalance[] = [];
      for await (const date of paced(datesBetween(laterOf(from, afterDate), to))) {
        for (const plan of plans) {
          const rebalance = date > afterDate || plan.index.id > afterIndex ? plan.on(date) : null;
          if (!rebalance || (query.daily === false && rebalance.every === 'day')) continue;
          const isOff = rebalance.every === 'off-schedule';
          const listed = isOff ? await this.withApproval(plan, rebalance, batch) : rebalance;
          const isFileOverdue =
            listed.fileState === 'missing' && listed.determination <= horizonOf(plan.calendar);
          found.push({ ...listed, isFileOverdue });
          if (found.length === take) return found;
        }
      }
      return found;
    };
    return pageOf(query, read, ({ effective, index }) => `${effective}.${index}`);
  }

  /**
   * The rebalances that lack a required file and are determined within `FILE_NOTICE_DAYS` business days
   * from today, or were already. `from` is the first day that an index has not published.
   */
  async missingFiles(
    watched: readonly { index: Index; from: CalendarDate }[],
    batch: number,
  ): Promise<Rebalance[]> {
    const starts = new Map(
      watched.filter(({ index }) => isNoVariant(index)).map(({ index, from }) => [index, from]),
    );
    const indices = [...starts.keys()].filter(({ definition: { engine, parameterSets } }) =>
      parameterSets.some(({ parameters }) => engine.rebalancing?.(parameters).files === 'required'),
    );
    if (indices.length === 0) return [];
    const earliest = [...starts.values()].reduce(earlierOf);
    const horizonOf = this.horizons();
    const missing: Rebalance[] = [];
    for await (const plan of paced(await this.plansOf(indices, earliest, batch))) {
      const horizon = horizonOf(plan.calendar);
      const from = starts.get(plan.index) ?? earliest;
      for (const date of datesBetween(from, addDays(horizon, REACH_DAYS))) {
        const rebalance = plan.on(date);
        if (!rebalance || rebalance.every === 'off-schedule') continue;
        if (rebalance.determination > horizon) break;
        if (rebalance.fileState === 'missing') missing.push(rebalance);
      }
    }
    return missing;
  }

  /** For a calendar, the last determination day whose file is due by now. */
  private horizons(): (calendar: Calendar) => CalendarDate {
    const known = new Map<Calendar, CalendarDate>();
    return (calendar) => entryOf(known, calendar, () => this.horizonOf(calendar));
  }

  private horizonOf(calendar: Calendar): CalendarDate {
    const today = dateAt(this.clock.now(), calendar.timeZone);
    const hasRoom =
      calendar.covers(today) && calendar.countBetween(today, calendar.lastDate) >= FILE_NOTICE_DAYS;
    return hasRoom ? calendar.shift(today, FILE_NOTICE_DAYS) : earlierOf(today, calendar.lastDate);
  }

  /** An index whose calendar has been withdrawn has none. Its status says so. */
  private async plansOf(indices: readonly Index[], from: CalendarDate, batch: number) {
    const { database, store } = this;
    const calendars = await store.calendars(database, batch);
    const shared: SharedTimetables = new Map();
    const plans = new Map<string, Plan>();
    for (const index of indices.filter(({ definition }) =>
      calendarsOf(definition).every((name) => calendars.has(name)),
    )) {
      // The store reads the rulings of all indices at once, and keeps them.
      const rulings = await store.rulings(database, index.definition.family, batch);
      plans.set(index.id, new Plan(index, calendars, rulings, shared));
    }
    const since = addDays(from, -REACH_DAYS);
    const families = groupBy(plans.values(), ({ index }) => index.definition.family);
    const files = await store.rebalanceFileDates(database, [...families.keys()], since, batch);
    for (const { index, date } of files) {
      for (const plan of families.get(index) ?? []) plan.addFile(date);
    }
    return [...plans.values()];
  }

  private async withApproval(plan: Plan, rebalance: Rebalance, batch: number): Promise<Rebalance> {
    const { family } = plan.index.definition;
    const files = await this.store.rebalanceFiles(this.database, family, batch);
    const file = files.find(({ date }) => date === rebalance.fileDate);
    const isPending = file && plan.needsApproval(file);
    return isPending ? { ...rebalance, fileState: 'needs-approval' } : rebalance;
  }

  /** Today is the date in the zone that is furthest behind, so that no calendar's is left out. */
  private rangeOf(query: RebalanceQuery) {
    const from = query.from ?? dateAt(this.clock.now(), 'Etc/GMT+12');
    const to = query.to ?? addDays(from, DEFAULT_RANGE_DAYS);
    if (to < from) throw new InputError(`the range ends on ${to}, before it begins on ${from}`);
    if (daysBetween(from, to) > MAX_REBALANCE_RANGE_DAYS) {
      throw new LimitError(`ask for ${MAX_REBALANCE_RANGE_DAYS} days at most at a time`);
    }
    return { from, to };
  }
}

const isNoVariant = ({ definition }: Index) => !definition.variantOf;

function* datesBetween(from: CalendarDate, to: CalendarDate): Generator<CalendarDate> {
  const count = daysBetween(from, to);
  for (let days = 0; days <= count; days++) yield addDays(from, days);
}

function cursorOf({ after }: PageRequest): [CalendarDate, string] | undefined {
  if (!after) return undefined;
  const date = parseDate(after.slice(0, 10));
  if (!date || after[10] !== '.') throw notACursor(after);
  return [date, after.slice(11)];
}
