import type { Calendar } from '#calendars';
import type { Facts } from '#facts';
import type { CalendarDate } from '#values';
import type { IndexContext } from './index-context.js';
import type { Journal } from './journal.js';
import type { Observations } from './observations.js';

/** The part of a `Day` that its readers of series, securities and exchange rates are built on. */
export interface DayInputs {
  readonly date: CalendarDate;
  readonly previous: CalendarDate;
  readonly isFirst: boolean;
  readonly index: IndexContext;
  readonly calendar: Calendar;
  readonly facts: Facts;
  readonly journal: Journal;
  readonly observations: Observations;
}
