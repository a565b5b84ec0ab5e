import type { z } from 'zod';
import type { Day } from '../day/day.js';
import { field } from '../definition/fields.js';
import { type Lambdas, lambdaFields } from '../statistics/ewma.js';
import { optionalInterestFields } from '../strategy/interest.js';

export const MAX_VOLATILITY_WINDOWS = 10;

export const parameters = field
  .group({
    underlying: field.series,
    target: field.fraction({ above: 0 }),
    maxLeverage: field.fraction({ above: 0 }),
    shortLambda: lambdaFields.shortLambda.optional(),
    longLambda: lambdaFields.longLambda.optional(),
    windows: field.list(field.days(1), 1, MAX_VOLATILITY_WINDOWS).optional(),
    lag: field.days().default(2),
    seedWindow: field.days(1).default(60),
    ...optionalInterestFields,
  })
  .refine(
    ({ windows, shortLambda, longLambda }) =>
      windows ? !shortLambda && !longLambda : shortLambda && longLambda,
    { error: 'must have either windows, or both shortLambda and longLambda' },
  );

export type Parameters = z.output<typeof parameters>;
export type Today = Day<Parameters>;

export function lambdasOf({ shortLambda, longLambda }: Parameters): Lambdas | undefined {
  return shortLambda && longLambda && { shortLambda, longLambda };
}

/** How many business days before a day its first volatility reads. */
export function lookBackDays({ lag, windows, seedWindow }: Parameters): number {
  return lag + (windows ? Math.max(...windows) : seedWindow);
}
