import { InvalidArgumentError } from 'commander';
import { type CalendarDate, type Decimal, parseDate, parseDecimal } from '#values';

export function dateArgument(text: string): CalendarDate {
  const parsed = parseDate(text);
  if (!parsed) throw new InvalidArgumentError('Write a date as YYYY-MM-DD.');
  return parsed;
}

export function basisPoints(text: string): Decimal {
  const parsed = parseDecimal(text);
  if (!parsed?.gte(0)) throw new InvalidArgumentError('Write a number of zero or more.');
  return parsed;
}
