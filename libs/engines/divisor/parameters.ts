import { z } from 'zod';
import { Decimal } from '#values';
import type { Day } from '../day/day.js';
import { field } from '../definition/fields.js';
import { attributeName, universe, YEAR_DAYS } from './universe-parameters.js';

export const MAX_WITHHOLDING_RATES = 300;

export const SCHEMES = [
  'supplied',
  'equal',
  'market-cap',
  'price',
  'yield-variance',
  'inverse-volatility',
  'attribute',
] as const;
export type Scheme = (typeof SCHEMES)[number];

const share = field.fraction({ above: 0, max: 1 });

const weighting = field
  .group({
    scheme: field.oneOf(SCHEMES),
    by: attributeName.optional(),
    floor: field.fraction({ min: 0, below: 1 }).optional(),
    cap: share.optional(),
    largeCap: field.group({ above: share, total: share }).optional(),
    groupCap: field.group({ by: attributeName, cap: share }).optional(),
    /** Only `yield-variance` reads these two. */
    shrinkage: field.fraction({ min: 0, max: 1 }).default(new Decimal('0.1')),
    yieldGoal: field.fraction({ min: 0, max: 1 }).optional(),
  })
  .superRefine(({ scheme, by, cap, largeCap, groupCap }, context) => {
    const refuse = (path: string[], message: string) =>
      context.addIssue({ code: 'custom', path, message });
    if (scheme === 'attribute' && !by)
      refuse(['by'], 'is required: the attribute that gives the weights');
    // As an unknown key, it is dropped when `changes` sets another scheme.
    if (scheme !== 'attribute' && by) {
      context.addIssue({
        code: 'unrecognized_keys',
        keys: ['by'],
        message: 'is only for the attribute scheme',
      });
    }
    if (cap && largeCap?.above.gte(cap)) refuse(['largeCap', 'above'], 'must be below the cap');
    if (scheme === 'price' && (largeCap ?? groupCap)) {
      refuse(
        [largeCap ? 'largeCap' : 'groupCap'],
        'cannot be met by one share of each member. Choose another scheme',
      );
    }
  });

const withholding = z
  .record(z.string(), field.fraction({ min: 0, max: 1 }), {
    error: 'must be a mapping of countries, and default, to tax rates',
  })
  .transform((rates, context) => {
    const entries = Object.entries(rates);
    const byCountry = new Map(entries.map(([country, rate]) => [country.toUpperCase(), rate]));
    const refuse = (message: string) => context.addIssue({ code: 'custom', message });
    if (byCountry.size < entries.length) refuse('names a country twice');
    if (entries.length > MAX_WITHHOLDING_RATES) {
      refuse(`may have ${MAX_WITHHOLDING_RATES} rates at most`);
    }
    return byCountry;
  });

export const parameters = field
  .group({
    returnType: field.oneOf(['price', 'gross', 'net']).default('price'),
    withholding: withholding.optional(),
    /** When a regular dividend is reinvested; at the `open` if absent. */
    reinvest: field.oneOf(['open', 'close']).optional(),
    rebalance: field.schedule.optional(),
    determination: field.schedule.optional(),
    weighting,
    universe: universe.optional(),
  })
  .refine(({ universe, weighting }) => !universe || weighting.scheme !== 'supplied', {
    path: ['universe'],
    error: 'cannot be used with supplied weights, whose file names the members',
  })
  .refine(
    ({ universe, weighting }) =>
      weighting.scheme !== 'yield-variance' || !universe || universe.minHistoryDays >= YEAR_DAYS,
    {
      path: ['universe', 'minHistoryDays'],
      error: `must be at least ${YEAR_DAYS}, the returns that the optimiser reads`,
    },
  );

export type Parameters = z.output<typeof parameters>;
export type Weighting = Parameters['weighting'];
export type Today = Day<Parameters>;

export function volatilityDaysOf({ universe }: Parameters): number {
  return universe?.volatilityDays ?? YEAR_DAYS;
}

/** How many daily returns a review reads of a candidate: none, unless it ranks or weights by them. */
export function returnDaysOf(given: Parameters): number {
  const { scheme } = given.weighting;
  const usesVolatility =
    scheme === 'inverse-volatility' || given.universe?.selection?.rankBy === 'volatility';
  return Math.max(
    scheme === 'yield-variance' ? YEAR_DAYS : 0,
    usesVolatility ? volatilityDaysOf(given) : 0,
  );
}
