import { type Decimal, daysBetween, ZERO } from '#values';
import type { Day } from '../day/day.js';
import { field } from '../definition/fields.js';
import { hasNewParameters } from './look-back.js';

export const dayCountField = field.whole(1, 366);

export const interestFields = {
  rate: field.series,
  rateCalendar: field.calendar.optional(),
  spread: field.fraction().default(ZERO),
  dayCount: dayCountField.default(360),
};

export const optionalInterestFields = { ...interestFields, rate: field.series.optional() };

export interface InterestRule {
  /** A series in percent. */
  readonly rate: string;
  readonly spread: Decimal;
  readonly dayCount: number;
}

/** The share of a yearly rate that falls on the calendar days since the previous business day. */
export function accrued(day: Day<unknown>, yearlyRate: Decimal, dayCount: number): Decimal {
  return yearlyRate.times(daysBetween(day.previous, day.date)).div(dayCount);
}

export const OVERNIGHT_INTEREST =
  'interest = (previousRate ÷ 100 + spread) × calendarDays ÷ dayCount';

/** What one unit earns overnight, by `OVERNIGHT_INTEREST`. */
export function overnightInterest(day: Day<unknown>, { rate, spread, dayCount }: InterestRule) {
  const previousRate = day.series.value(rate, day.previous);
  return {
    previousRate,
    spread,
    calendarDays: daysBetween(day.previous, day.date),
    dayCount,
    interest: accrued(day, previousRate.div(100).plus(spread), dayCount),
  };
}

/** `overnightInterest` for an engine whose rate may be left out, and which then earns none. */
export function optionalInterest(
  day: Day<Omit<InterestRule, 'rate'> & { readonly rate?: string | undefined }>,
): { readonly interest: Decimal } {
  const { rate, spread, dayCount } = day.parameters;
  if (rate !== undefined) return overnightInterest(day, { rate, spread, dayCount });
  const isNew = day.previous === day.index.startDate || hasNewParameters(day);
  if (isNew && !spread.isZero()) day.journal.warn('the spread is not used, since there is no rate');
  return { interest: ZERO };
}

/** The line of such an engine's formula that gives its interest. */
export function interestFormula({ rate }: { readonly rate?: string | undefined }): string[] {
  return rate === undefined ? [] : [OVERNIGHT_INTEREST];
}

/** The `interestRates` of such an engine. */
export function optionalRate({ rate }: { readonly rate?: string | undefined }): string[] {
  return rate === undefined ? [] : [rate];
}

/** The `unusedParameters` of such an engine. */
export function unusedWithoutRate({ rate }: { readonly rate?: string | undefined }) {
  const idle = rate === undefined ? ['spread', 'dayCount', 'rateCalendar'] : [];
  return Object.fromEntries(idle.map((key) => [key, 'there is no rate']));
}
