import { Injectable } from '@nestjs/common';
import type { Principal } from '#access';
import { Calculator } from '#calculation';
import { Indices } from '#indices';
import { Batches } from '#market-data';
import { Clock, Database, MAX_PAGE_SIZE } from '#platform';
import { Rebalances } from '#rebalances';
import {
  addDays,
  type CalendarDate,
  dateAt,
  dayNumberOf,
  daysBetween,
  earlierOf,
  weekdayIndex,
} from '#values';

const DEFAULT_RANGE_DAYS = 366;

export interface DateRange {
  readonly from?: CalendarDate | undefined;
  readonly to?: CalendarDate | undefined;
}

/** An index's holidays and rebalance days, as its subscribers read them. */
@Injectable()
export class IndexCalendars {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly batches: Batches,
    private readonly calculator: Calculator,
    private readonly rebalances: Rebalances,
    private readonly clock: Clock,
  ) {}

  /** The coming year by default. A rebalance that still needs the committee's approval is left out. */
  async of(caller: Principal, id: string, range: DateRange) {
    const { definition } = await this.indices.visible(caller, id);
    const batch = await this.batches.latest(this.database);
    const calendar = await this.calculator.calendar(this.database, definition, batch);
    const today = dateAt(this.clock.now(), calendar.timeZone);
    const isPast = range.to !== undefined && range.to < today;
    const from = range.from ?? (isPast ? addDays(range.to, -DEFAULT_RANGE_DAYS) : today);
    const to = range.to ?? earlierOf(addDays(from, DEFAULT_RANGE_DAYS), calendar.lastDate);
    // This refuses a range that is reversed or too long, before its days are walked.
    const { items } = await this.rebalances.list({ index: id, from, to, limit: MAX_PAGE_SIZE });
    const days = Array.from({ length: daysBetween(from, to) + 1 }, (_, at) => addDays(from, at));
    const shut = days.filter((date) => !calendar.isBusinessDay(date) && isWeekday(date));
    return {
      index: id,
      calendar: calendar.name,
      timeZone: calendar.timeZone,
      from,
      to,
      holidays: shut.map((date) => ({
        date,
        kind: calendar.isUnscheduledClosure(date) ? ('closure' as const) : ('holiday' as const),
      })),
      earlyCloses: days
        .filter((date) => calendar.isEarlyClose(date))
        .map((date) => ({ date, close: calendar.closingTime(date) })),
      rebalances: items
        .filter(({ fileState }) => fileState !== 'needs-approval')
        .map(({ every, determination, effective, scheduled }) => {
          return { every, determination, effective, scheduled };
        }),
    };
  }
}

const isWeekday = (date: CalendarDate) => weekdayIndex(dayNumberOf(date)) < 5;
