import { type Calendar, type Schedule, Timetable } from '#calendars';
import { type ApprovalSubject, isSameSubject, type Ruling } from '#facts';
import { type CalendarDate, type Decimal, entryOf } from '#values';

/** The part of a definition that an engine sees, besides its parameters. */
interface IndexTerms {
  readonly id: string;
  readonly family: string;
  readonly variantOf?: { readonly currency: string } | undefined;
  readonly variants: readonly unknown[];
  readonly currency: string;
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
  private readonly moves = new Map<CalendarDate, CalendarDate>();
  private readonly timetables = new Map<Schedule, Timetable>();
  private readonly movedTimetables = new Map<Schedule, Timetable>();

  constructor(
    definition: IndexTerms,
    readonly calendar: Calendar,
    readonly rulings: readonly Ruling[],
  ) {
    this.id = definition.id;
    this.family = definition.family;
    this.hasFamily = definition.variantOf !== undefined || definition.variants.length > 0;
    this.currency = definition.currency;
    this.familyCurrency = definition.variantOf?.currency ?? definition.currency;
    this.startDate = definition.startDate;
    this.baseValue = definition.base.value;
    for (const ruling of rulings) {
      if (ruling.type === 'moved-rebalance') this.moves.set(ruling.date, ruling.toDate);
    }
  }

  /** A schedule's days, with those that the committee has moved. */
  rebalances(schedule: Schedule): Timetable {
    const make = () => new Timetable(this.calendar, schedule, this.moves);
    return entryOf(this.movedTimetables, schedule, make);
  }

  /** A schedule's days as the rule gives them. */
  timetable(schedule: Schedule): Timetable {
    return entryOf(this.timetables, schedule, () => new Timetable(this.calendar, schedule));
  }

  isDisrupted(date: CalendarDate): boolean {
    return this.rulings.some((each) => each.type === 'market-disruption' && each.date === date);
  }

  approvalOf(subject: ApprovalSubject): Ruling | undefined {
    return this.rulings.find((each) => each.type === 'approval' && isSameSubject(each, subject));
  }
}
