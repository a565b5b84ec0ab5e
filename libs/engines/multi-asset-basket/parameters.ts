import type { z } from 'zod';
import { ZERO } from '#values';
import type { Day } from '../day/day.js';
import { field } from '../definition/fields.js';
import { matchBySeries, MAX_CONSTITUENTS } from '../strategy/holdings.js';
import { refuseLongerLag } from '../strategy/lags.js';

/** The longest run of the index's business days on which another market is expected to be shut. */
export const MAX_MARKET_CLOSURE_DAYS = 10;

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

const calendar = field.calendar.optional();

export const parameters = field.group({
  rebalance: field.schedule,
  determinationLag: lag,
  observationLag: field.group({ level: lag, price: lag, fx: lag, weight: lag }).prefault({}),
  calendars: field
    .group({ rebalance: calendar, determination: calendar, observation: calendar })
    .prefault({}),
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

export function calendarsOf({ calendars }: Parameters): string[] {
  const { rebalance, determination, observation } = calendars;
  return [rebalance, determination, observation].filter((name) => name !== undefined);
}

/** The business days from the level's observation day to the start of its rebalance period. */
function levelLag({ determinationLag, observationLag }: Parameters): number {
  return determinationLag + observationLag.level;
}

/** How many past levels the state keeps. A lag on another calendar also spans that one's holidays. */
export function levelsKept(parameters: Parameters): number {
  const { determination, observation } = parameters.calendars;
  const lag = levelLag(parameters);
  return (determination ?? observation) ? 2 * (lag + MAX_MARKET_CLOSURE_DAYS) : lag;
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
  return refuseLongerLag(name, levelLag(before), levelLag(after));
}
