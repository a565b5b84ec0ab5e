import type { z } from 'zod';
import { ZERO } from '#values';
import type { Day } from '../day/day.js';
import { field } from '../definition/fields.js';
import { matchBySeries, MAX_CONSTITUENTS } from '../strategy/holdings.js';
import { refuseLongerLag } from '../strategy/lags.js';

const constituent = field.group({
  series: field.series,
  weight: field.fraction(),
  weighting: field.oneOf(['fixed', 'signal']).default('fixed'),
  funded: field.flag.default(true),
  transactionCost: field.fraction({ min: 0, below: 1 }).default(ZERO),
  rebalanceLength: field.days(1).default(1),
  timezoneLagged: field.flag.default(false),
});

const lag = field.days().default(0);

export const parameters = field.group({
  rebalance: field.schedule,
  determinationLag: lag,
  observationLag: field.group({ level: lag, price: lag, fx: lag, weight: lag }).prefault({}),
  constituents: field
    .list(constituent, 1, MAX_CONSTITUENTS)
    .refine((all) => all.length === 0 || all.some(({ weighting }) => weighting !== 'signal'), {
      error: 'must include one of fixed weighting, against which the signals are measured',
    }),
});

export type Constituent = z.output<typeof constituent>;
export type Parameters = z.output<typeof parameters>;
export type Input = keyof Parameters['observationLag'];
export type Today = Day<Parameters>;

/** The business days from an input's observation day to the start of its rebalance period. */
export function lagOf(parameters: Parameters, input: Input): number {
  return parameters.determinationLag + parameters.observationLag[input];
}

export function refuseChange(before: Parameters, after: Parameters): string | undefined {
  const [moved] =
    matchBySeries(after.constituents, before.constituents).pairs.find(
      ([now, was]) => was && was.timezoneLagged !== now.timezoneLagged,
    ) ?? [];
  if (moved) {
    return `timezoneLagged of ${moved.series} cannot change: a day's return would be lost or repeated`;
  }
  const name = 'determinationLag with observationLag.level';
  return refuseLongerLag(name, lagOf(before, 'level'), lagOf(after, 'level'));
}
