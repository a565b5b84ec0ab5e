import { type CalendarDate, dateOf } from '#values';
import type { IndexContext } from '../day/index-context.js';
import type { Parameters } from './parameters.js';

export interface ReviewDays {
  readonly determination: CalendarDate;
  readonly effective: CalendarDate;
}

/** When an index's ordinary reviews are determined and take effect (Index Methodology §5.1). */
export class ReviewSchedule {
  constructor(
    private readonly parameters: Parameters,
    private readonly index: IndexContext,
    private readonly engineVersion = Infinity,
  ) {}

  isEffectiveDay(date: CalendarDate): boolean {
    const { rebalance } = this.parameters;
    return rebalance !== undefined && this.index.rebalances(rebalance).on(date) !== undefined;
  }

  effectiveOnOrAfter(date: CalendarDate): CalendarDate | undefined {
    const { rebalance } = this.parameters;
    return rebalance && this.index.rebalances(rebalance).onOrAfter(date).date;
  }

  /** The latest determination day since the rebalance before, else the effective day itself. */
  determinationOf(effective: CalendarDate): CalendarDate {
    const { calendar } = this.index;
    if (!this.parameters.determination) return effective;
    // Under version 1, XNYS began in 1990.
    const isShort = this.engineVersion < 2 && calendar.name === 'XNYS';
    const first = calendar.onOrAfter(isShort ? dateOf(1990, 1, 1) : calendar.firstDate);
    let date = effective;
    while (!this.isDeterminationDay(date)) {
      if (date <= first) return effective;
      date = calendar.previous(date);
      if (this.isEffectiveDay(date)) return effective;
    }
    return date;
  }

  /**
   * The review that is to be determined on a day after the first. A moved rebalance or a changed
   * schedule can bring an effective day with nothing pending, and the review is then made on it.
   */
  dueOn(date: CalendarDate, hasPending: boolean): ReviewDays | undefined {
    if (!this.isDeterminationDay(date) && !this.isEffectiveDay(date)) return undefined;
    const effective = this.effectiveOnOrAfter(date);
    if (!effective) return undefined;
    const determination = this.determinationOf(effective);
    if (determination <= this.index.startDate) return undefined;
    const isDue = determination === date || (effective === date && !hasPending);
    return isDue ? { determination: date, effective } : undefined;
  }

  /** The rebalance for which a file is dated, even if since postponed. None if off the schedule. */
  effectiveDayOfFile(fileDate: CalendarDate): CalendarDate | undefined {
    const { index, parameters } = this;
    if (!parameters.rebalance || !index.calendar.covers(fileDate)) return undefined;
    const date = index.calendar.onOrAfter(fileDate);
    if (this.isEffectiveDay(date)) return date;
    const planned = index.timetable(parameters.rebalance).on(date);
    const next = planned && index.rebalances(parameters.rebalance).after(date);
    return next?.scheduled === planned?.scheduled ? next?.date : undefined;
  }

  private isDeterminationDay(date: CalendarDate): boolean {
    const { determination } = this.parameters;
    return (
      determination !== undefined && this.index.timetable(determination).on(date) !== undefined
    );
  }
}
