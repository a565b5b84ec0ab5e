import type { Facts, Instrument } from '#facts';
import type { CalendarDate } from '#values';
import { type Definition, parametersOn } from '../definition/definition.js';

/** The series that a definition reads as interest rates at any time. */
export function interestRatesOf({ engine, parameterSets }: Definition): string[] {
  const rates = parameterSets.flatMap(({ parameters }) => engine.interestRates?.(parameters) ?? []);
  return [...new Set(rates)];
}

/** The calendar that the parameters of a day give an instrument, if they read it as an interest rate. */
export function rateCalendarOf(
  definition: Definition,
  facts: Facts,
  instrument: Instrument,
  date: CalendarDate,
): string | undefined {
  const { engine, startDate } = definition;
  const parameters = parametersOn(definition, date);
  const calendar = engine.rateCalendar?.(parameters);
  if (calendar === undefined) return undefined;
  const rates = engine.interestRates?.(parameters) ?? [];
  return rates.some((series) => facts.named(series, startDate) === instrument)
    ? calendar
    : undefined;
}
