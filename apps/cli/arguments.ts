import { InvalidArgumentError } from 'commander';
import { type CalendarDate, parseDate } from '#values';

export function dateArgument(text: string): CalendarDate {
  const parsed = parseDate(text);
  if (!parsed) throw new InvalidArgumentError('Write a date as YYYY-MM-DD.');
  return parsed;
}
