import type { Definition } from '../definition/definition.js';

/** The series that a definition reads as interest rates at any time. */
export function interestRatesOf({ engine, parameterSets }: Definition): string[] {
  const rates = parameterSets.flatMap(({ parameters }) => engine.interestRates?.(parameters) ?? []);
  return [...new Set(rates)];
}
