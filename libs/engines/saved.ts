import { z } from 'zod';
import { type CalendarDate, Decimal, parseDate, toText } from '#values';

/** The parts from which an engine builds the codec of its state. */
export const saved = {
  decimal: z.codec(
    z.string(),
    z.custom<Decimal>((value) => value instanceof Decimal),
    { decode: (text) => new Decimal(text), encode: (value) => toText(value) },
  ),
  date: z.custom<CalendarDate>((text) => typeof text === 'string' && parseDate(text) !== undefined),
};
