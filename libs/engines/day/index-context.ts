import { type Calendar, type Calendars, type Schedule, Timetable } from '#calendars';
import { type ApprovalSubject, approvedFact, isSameSubject, type Ruling } from '#facts';
import { type CalendarDate, type Decimal, entryOf } from '#values';

/** The part of a definition that an engine sees, besides its parameters. */
interface IndexTerms {
  readonly id: string;
  readonly family: string;
  readonly variantOf?: { readonly currency: string } | undefined;
  readonly variants: readonly unknown[];
  readonly currency: string;
  readonly calendar: string;
  readonly startDate: CalendarDate;
  readonly base: { readonly value: Decimal };
}

/** What holds for an index on all its days. */
export class IndexContext {
  readonly id: string;
  /** The id under which its rebalance files and rulings are filed: a variant reads its parent's. */
  readonly family: string;
  /** Whether it is a variant, or has one. */
  readonly hasFamily: boolean;
  readonly currency: string;
  /** The parent's currency, for a variant: that of the screens, and of a price that states none. */
  readonly familyCurrency: string;
  /** The first calculated day: the first value date if there is one, else the base date. */
  readonly startDate: CalendarDate;
  readonly baseValue: Decimal;
  readonly calendar: Calendar;
  private fileDates: CalendarDate[] | undefined;
  private readonly moves = new Map<CalendarDate, CalendarDate>();
  private readonly timetables = new Map<Schedule, Timetable>();
  private readonly movedTimetables = new Map<Calendar, Map<Schedule, Timetable>>();

  constructor(
    definition: IndexTerms,
    private readonly calendars: Calendars,
    readonly rulings: readonly Ruling[],
  ) {
    this.id = definition.id;
    this.family = definition.family;
    this.hasFamily = definition.variantOf !== undefined || definition.variants.length > 0;
    this.currency = definition.currency;
    this.familyCurrency = definition.variantOf?.currency ?? definition.currency;
    this.startDate = definition.startDate;
    this.baseValue = definition.base.value;
    this.calendar = calendars.get(definition.calendar);
    for (const ruling of rulings) {
      if (ruling.type === 'moved-rebalance') this.moves.set(ruling.date, ruling.toDate);
    }
  }

  /** The index's own if there is no name. */
  calendarNamed(name: string | undefined): Calendar {
    return name === undefined ? this.calendar : this.calendars.get(name);
  }

  /** The index's business days on which another calendar, if one is named, is open too. */
  calendarWith(name: string | undefined): Calendar {
    return name === undefined ? this.calendar : this.calendars.both(this.calendar.name, name);
  }

  /** A schedule's days, with those that the committee has moved, on the days of `calendarWith`. */
  rebalances(schedule: Schedule, otherCalendar?: string): Timetable {
    const calendar = this.calendarWith(otherCalendar);
    const timetables = entryOf(
      this.movedTimetables,
      calendar,
      () => new Map<Schedule, Timetable>(),
    );
    return entryOf(timetables, schedule, () => new Timetable(calendar, schedule, this.moves));
  }

  /** A schedule's days as the rule gives them. */
  timetable(schedule: Schedule): Timetable {
    return entryOf(this.timetables, schedule, () => new Timetable(this.calendar, schedule));
  }

  /** The dates of the rebalance files that the committee has approved, in any version. Oldest first. */
  get approvedFileDates(): CalendarDate[] {
    this.fileDates ??= this.rulings
      .flatMap((ruling) => (ruling.type === 'approval' && approvedFact(ruling)) || [])
      .flatMap((fact) => ('file' in fact ? fact.file.date : []))
      .sort();
    return this.fileDates;
  }

  isDisrupted(date: CalendarDate): boolean {
    return this.rulings.some((each) => each.type === 'market-disruption' && each.date === date);
  }

  approvalOf(subject: ApprovalSubject): Ruling | undefined {
    return this.rulings.find((each) => each.type === 'approval' && isSameSubject(each, subject));
  }
}
