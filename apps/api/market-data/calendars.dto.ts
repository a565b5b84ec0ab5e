import { z } from 'zod';
import { CALENDAR_DAY_KINDS, type CalendarDay } from '#calendars';
import { MAX_SYMBOL_LENGTH } from '#formats';
import type { CalendarDate } from '#values';
import {
  ChoiceField,
  DateField,
  dateText,
  pageView,
  TextField,
  view,
  WholeField,
} from '../http/index.js';
import { EntryBody } from './recorded.dto.js';

export class CalendarPath {
  @TextField(MAX_SYMBOL_LENGTH)
  name!: string;
}

export class CalendarDayPath extends CalendarPath {
  @DateField()
  date!: CalendarDate;
}

export class YearQuery {
  @WholeField(1000, 9999)
  year!: number;
}

export class CalendarDayBody extends EntryBody {
  @ChoiceField(CALENDAR_DAY_KINDS, {
    description:
      'A `closure` is unscheduled, and a `holiday` is known in advance. In a `halt`, trading stopped at `close` without notice.',
  })
  kind!: CalendarDay['kind'];

  @TextField(5, { optional: true, description: '`HH:MM`, for an early close or a halt.' })
  close?: string;
}

export const CalendarPage = pageView(
  view('Calendar', {
    name: z.string(),
    timeZone: z.string(),
    usualClose: z.string(),
    firstYear: z.int(),
    lastYear: z.int(),
    isBuiltIn: z.boolean(),
  }),
);

export const SpecialDayPage = pageView(
  view('SpecialDay', {
    date: dateText,
    kind: z.enum(CALENDAR_DAY_KINDS),
    close: z.string().optional(),
    /** Null for a day that comes from a built-in calendar's rules. */
    batch: z.int().nullable(),
  }),
);
