import { type CalendarDate, entryOf, plural } from '#values';
import type { CalculatedDay } from '../fold.js';

const MAX_DATES_IN_SUMMARY = 20;

export interface PostponedRebalance {
  readonly scheduled: CalendarDate;
  /** On how many business days it could not happen, and the last of them. */
  days: number;
  through: CalendarDate;
  /** That of the first of those days. */
  readonly reason: string;
}

/** Collects the rebalances that one index's days, given in order, could not make when they were due. */
export class Postponements {
  private readonly byScheduledDay = new Map<CalendarDate, PostponedRebalance>();

  add({ date, journal }: CalculatedDay): void {
    if (!journal.postponement) return;
    const { scheduled, reason } = journal.postponement;
    const first = () => ({ scheduled, days: 0, through: date, reason });
    const postponed = entryOf(this.byScheduledDay, scheduled, first);
    postponed.days++;
    postponed.through = date;
  }

  list(): PostponedRebalance[] {
    return [...this.byScheduledDay.values()];
  }
}

/** One sentence, without a full stop, on one or more postponed rebalances. */
export function describePostponements(postponed: readonly PostponedRebalance[]): string {
  const named = postponed
    .slice(0, MAX_DATES_IN_SUMMARY)
    .map(({ scheduled, days }) => `${scheduled} (${plural(days, 'day')})`);
  const rest = postponed.length - named.length;
  const dates = named.join(', ') + (rest > 0 ? ` and ${rest} more` : '');
  return `${plural(postponed.length, 'rebalance was', 'rebalances were')} postponed: ${dates}`;
}
