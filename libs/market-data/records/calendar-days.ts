import { Injectable } from '@nestjs/common';
import { type Calendar, type CalendarDay, type Calendars, hasClose } from '#calendars';
import { Database, NotFoundError } from '#platform';
import { type CalendarDate, compareText, InputError, isTimeOfDay, yearOf } from '#values';
import { Batches } from '../batches.js';
import { FactStore } from '../fact-store.js';
import { type Author, type BatchResult, Recorder } from '../recorder.js';
import { CALENDAR_DAYS } from '../tables/tables.js';

type NewDay = Omit<CalendarDay, 'timeZone' | 'usualClose'>;

/** The calendars as operators see and change them. New calendars come from files. */
@Injectable()
export class CalendarDays {
  constructor(
    private readonly database: Database,
    private readonly batches: Batches,
    private readonly store: FactStore,
    private readonly recorder: Recorder,
  ) {}

  async calendars() {
    const calendars = await this.store.calendars(
      this.database,
      await this.batches.latest(this.database),
    );
    return calendars.names().map((name) => {
      const { timeZone, usualClose, firstYear, lastYear } = calendars.get(name).rules;
      const isBuiltIn = calendars.isBuiltIn(name);
      return { name, timeZone, usualClose, firstYear, lastYear, isBuiltIn };
    });
  }

  /** A year's holidays, closures, early closes and halts. `batch` is that of a day that a user added. */
  async specialDays(name: string, year: number) {
    const batch = await this.batches.latest(this.database);
    const { rules } = calendarFor(await this.store.calendars(this.database, batch), name, year);
    const added = await CALENDAR_DAYS.selectVersions(this.database, batch, 't.calendar = $2', name);
    const batchOf = new Map(added.map((version) => [version.record.date, version.batch]));
    return [...rules.specialDays]
      .filter(([date]) => yearOf(date) === year)
      .sort(([a], [b]) => compareText(a, b))
      .map(([date, day]) => ({
        date,
        kind: day.kind,
        close: 'close' in day ? day.close : undefined,
        batch: batchOf.get(date) ?? null,
      }));
  }

  set(author: Author, day: NewDay): Promise<BatchResult> {
    const { calendar, date, kind, close } = day;
    if (hasClose(kind) ? !isTimeOfDay(close ?? '') : close !== undefined) {
      throw new InputError(
        'an early-close or a halt needs its close as HH:MM, and no other day has one',
      );
    }
    const name = `${kind} on ${date} in calendar ${calendar}`;
    return this.recorder.change(author, 'entry', name, async (sink, { tx, batch }) => {
      const calendars = await this.store.calendars(tx, batch - 1);
      calendarFor(calendars, calendar, yearOf(date));
      if (!calendars.names().includes(calendar)) {
        throw new InputError(`${calendar} is a combination. Add the day to one of its calendars.`);
      }
      // The day's row may be the one that states the calendar's zone and closing time.
      const [old] = await CALENDAR_DAYS.find(tx, batch, [day]);
      sink.calendarDay({ ...old?.record, calendar, date, kind, close });
    });
  }

  withdraw(author: Author, calendar: string, date: CalendarDate): Promise<BatchResult> {
    return this.recorder.change(author, 'withdrawal', `${date} in calendar ${calendar}`, (sink) => {
      sink.withdrawCalendarDay(calendar, date);
    });
  }
}

function calendarFor(calendars: Calendars, name: string, year: number): Calendar {
  if (!calendars.has(name)) throw new NotFoundError(`there is no calendar ${name}`);
  const calendar = calendars.get(name);
  const { firstYear, lastYear } = calendar.rules;
  if (year >= firstYear && year <= lastYear) return calendar;
  throw new InputError(`calendar ${name} covers ${firstYear} to ${lastYear}, and not ${year}`);
}
