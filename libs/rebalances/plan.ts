import {
  type Calendar,
  type Calendars,
  frequencyOf,
  type Schedule,
  type Timetable,
} from '#calendars';
import { fileSubjectOf, IndexContext, parametersOn, type Rebalancing } from '#engines';
import type { RebalanceFile, Ruling } from '#facts';
import type { Index } from '#indices';
import { type CalendarDate, entryOf } from '#values';

export const FREQUENCIES = ['day', 'week', 'month', 'off-schedule'] as const;

/** `optional` has no file of its own, so the latest earlier one stays in force. */
export const FILE_STATES = [
  'not-needed',
  'optional',
  'missing',
  'received',
  'needs-approval',
] as const;

export interface Rebalance {
  readonly index: string;
  readonly name: string;
  readonly every: (typeof FREQUENCIES)[number];
  /** In words, such as "Quarterly". */
  readonly frequency: string;
  readonly determination: CalendarDate;
  readonly effective: CalendarDate;
  /** The day that the rule names, before a holiday, a closure or the committee moved it. */
  readonly scheduled: CalendarDate;
  readonly fileState: (typeof FILE_STATES)[number];
  readonly fileDate: CalendarDate | null;
}

/** Laying a schedule on a calendar is slow, and many indices have the same. */
export type SharedTimetables = Map<string, Timetable>;

const STATE_WITHOUT_FILE = {
  required: 'missing',
  optional: 'optional',
  none: 'not-needed',
} as const;
const NO_REBALANCING: Rebalancing = { schedule: undefined, files: 'none' };

/** One index's rebalances, by the parameters in force on each day. */
export class Plan {
  readonly calendar: Calendar;
  /** The dates of files, by the day on which each takes effect. */
  private readonly offScheduleFiles = new Map<CalendarDate, CalendarDate>();
  private readonly scheduledFiles = new Map<CalendarDate, CalendarDate>();
  private readonly context: IndexContext;
  private readonly rules = new Map<unknown, Rebalancing>();
  private readonly timetables = new Map<Rebalancing, Timetable>();

  constructor(
    readonly index: Index,
    calendars: Calendars,
    rulings: readonly Ruling[],
    private readonly shared: SharedTimetables = new Map(),
  ) {
    this.context = new IndexContext(index.definition, calendars, rulings);
    this.calendar = this.context.calendar;
  }

  rulesOn(date: CalendarDate): Rebalancing {
    const { definition } = this.index;
    const parameters = parametersOn(definition, date);
    const read = () => definition.engine.rebalancing?.(parameters) ?? NO_REBALANCING;
    return entryOf(this.rules, parameters, read);
  }

  /** When a file of this date takes effect. Nothing if the index has no rebalance to use it for. */
  placeOf(date: CalendarDate): { effective: CalendarDate; isScheduled: boolean } | undefined {
    const { calendar, context } = this;
    const rules = this.rulesOn(date);
    const isSubstitution = rules.takesSubstitutions && context.approvedFileDates.includes(date);
    if (rules.files === 'none' && !isSubstitution) return undefined;
    if (date <= this.index.definition.startDate) return undefined;
    if (date > calendar.onOrBefore(calendar.lastDate)) return undefined;
    const day = calendar.onOrAfter(date);
    const scheduled = this.occurrenceOn(day)?.date ?? rules.effectiveDayOfFile?.(date, context);
    return { effective: scheduled ?? day, isScheduled: scheduled !== undefined };
  }

  /** Oldest first, since the later of two files for one rebalance is the one that counts. */
  addFile(date: CalendarDate): void {
    const place = this.placeOf(date);
    const files = place?.isScheduled ? this.scheduledFiles : this.offScheduleFiles;
    if (place) files.set(place.effective, date);
  }

  /** Only a live index waits for its committee, and only on a day that it has yet to publish. */
  needsApproval(file: RebalanceFile): boolean {
    const { status, launchedThrough } = this.index;
    const place = this.placeOf(file.date);
    if (status !== 'live' || !place || place.isScheduled) return false;
    return (
      place.effective > (launchedThrough ?? '') && !this.context.approvalOf(fileSubjectOf(file))
    );
  }

  /** The rebalance that takes effect at a day's close. */
  on(effective: CalendarDate): Rebalance | undefined {
    const { id, definition, finalDay } = this.index;
    if (effective <= definition.startDate || effective > (finalDay ?? effective)) return undefined;
    if (!this.calendar.covers(effective)) return undefined;
    const rules = this.rulesOn(effective);
    const occurrence = this.occurrenceOn(effective);
    const fileDate = (occurrence ? this.scheduledFiles : this.offScheduleFiles).get(effective);
    if (!occurrence && !fileDate) return undefined;
    const determination = occurrence && rules.determinationDay?.(effective, this.context);
    // A file's review is not made if it was to be determined before the index had a basket.
    const isTooEarly = determination && determination <= definition.startDate;
    if (isTooEarly && rules.files !== 'none') return undefined;
    const schedule = occurrence && rules.schedule;
    return {
      index: id,
      name: definition.name,
      every: schedule?.every ?? 'off-schedule',
      frequency: schedule ? frequencyOf(schedule) : 'Off schedule',
      determination: determination ?? effective,
      effective,
      scheduled: occurrence?.scheduled ?? effective,
      fileState: fileDate ? 'received' : STATE_WITHOUT_FILE[rules.files],
      fileDate: fileDate ?? null,
    };
  }

  private occurrenceOn(date: CalendarDate) {
    const rules = this.rulesOn(date);
    if (!rules.schedule) return undefined;
    return this.timetableOf(rules, rules.schedule).on(date);
  }

  private timetableOf(rules: Rebalancing, schedule: Schedule): Timetable {
    const own = () => this.context.rebalances(schedule, rules.calendar);
    const key = () => JSON.stringify([this.calendar.name, rules.calendar, schedule]);
    const common = () => entryOf(this.shared, key(), own);
    return entryOf(this.timetables, rules, this.context.rulings.length > 0 ? own : common);
  }
}
