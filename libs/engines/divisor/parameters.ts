import { z } from 'zod';
import { Decimal } from '#values';
import type { Day } from '../day/day.js';
import { field } from '../definition/fields.js';

export const MAX_INCLUDED_SYMBOLS = 1000;
export const MAX_UNIVERSE_TYPES = 50;
export const MAX_DIVIDEND_YEARS = 50;
export const MAX_WITHHOLDING_RATES = 300;

export const SCHEMES = ['supplied', 'equal', 'market-cap', 'price', 'yield-variance'] as const;
export type Scheme = (typeof SCHEMES)[number];

const weighting = field.group({
  scheme: field.oneOf(SCHEMES),
  floor: field.fraction({ min: 0, below: 1 }).optional(),
  cap: field.fraction({ above: 0, max: 1 }).optional(),
  /** Only `yield-variance` reads these two. */
  shrinkage: field.fraction({ min: 0, max: 1 }).default(new Decimal('0.1')),
  yieldGoal: field.fraction({ min: 0, max: 1 }).optional(),
});

const universe = field.group({
  types: field.list(field.text(40), 1, MAX_UNIVERSE_TYPES).optional(),
  minMarketCap: field.number({ min: 0 }).optional(),
  minTradedValue: field.number({ min: 0 }).optional(),
  minDividendYears: field.whole(0, MAX_DIVIDEND_YEARS).optional(),
  minYield: field.fraction({ min: 0, max: 1 }).optional(),
  include: field.list(field.text(64), 0, MAX_INCLUDED_SYMBOLS).default([]),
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
    rebalance: field.schedule.optional(),
    determination: field.schedule.optional(),
    weighting,
    universe: universe.optional(),
  })
  .refine(({ universe, weighting }) => !universe || weighting.scheme !== 'supplied', {
    path: ['universe'],
    error: 'cannot be used with supplied weights, whose file names the members',
  });

export type Parameters = z.output<typeof parameters>;
export type Weighting = Parameters['weighting'];
export type Universe = NonNullable<Parameters['universe']>;
export type Today = Day<Parameters>;
