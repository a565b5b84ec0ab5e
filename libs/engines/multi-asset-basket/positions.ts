import { z } from 'zod';
import { type Decimal, ZERO } from '#values';
import { saved } from '../saved.js';
import { matchBySeries } from '../strategy/holdings.js';
import { savedQuote } from '../strategy/prices.js';
import type { Constituent, Today } from './parameters.js';
import type { Session } from './periods.js';
import { priceOn } from './prices.js';

/** It keeps its constituent's terms, on which it is held and sold if a change drops that. */
export const savedPosition = savedQuote.extend({
  funded: z.boolean(),
  timezoneLagged: z.boolean(),
  costRate: saved.decimal,
  fx: saved.decimal,
  /** After the day's trade: equation 6 for the next day. */
  units: saved.decimal,
  /** The incremental units of each day left in the rebalance period, and the units it ends on. */
  targetUnits: saved.decimal,
  dailyUnits: saved.decimal,
  daysLeft: z.number(),
  /** How many of those days' steps a disruption has put off. They are traded with the next step. */
  postponedSteps: z.number().optional(),
});
export type Position = z.output<typeof savedPosition>;

export interface Valued {
  /** Before today's trade, at today's price and exchange rate. */
  readonly position: Position;
  readonly previous: Position | undefined;
  readonly unitsReturn: Decimal;
}

/** Today's constituents in their order, then what is still held of any that a change has dropped. */
export function revalue(day: Today, held: readonly Position[]): Valued[] {
  const { pairs, dropped } = matchBySeries(day.parameters.constituents, held);
  const leaving = dropped.filter(({ units }) => !units.isZero());
  return [
    ...pairs.map(([constituent, previous]) => value(day, termsOf(constituent), previous)),
    ...leaving.map((previous) => value(day, previous, previous)),
  ];
}

type Terms = Pick<Position, 'series' | 'funded' | 'timezoneLagged' | 'costRate'>;

function termsOf({ transactionCost, ...constituent }: Constituent): Terms {
  return { ...constituent, costRate: transactionCost };
}

function value(day: Today, terms: Terms, previous: Position | undefined): Valued {
  const { series, funded, timezoneLagged, costRate } = terms;
  const { units = ZERO, targetUnits = ZERO, dailyUnits = ZERO, daysLeft = 0 } = previous ?? {};
  const position = {
    ...priceOn(day, terms, day.date),
    fx: day.fx.rate(day.series.currency(series)),
    funded,
    timezoneLagged,
    costRate,
    units,
    targetUnits,
    dailyUnits,
    daysLeft,
    ...(previous?.postponedSteps && { postponedSteps: previous.postponedSteps }),
  };
  return { position, previous, unitsReturn: previous ? unitsReturn(position, previous) : ZERO };
}

/** Equations 3 and 4. An unfunded position has only its gain in the foreign currency. */
function unitsReturn({ units, price, fx, funded }: Position, previous: Position): Decimal {
  const gain = funded
    ? price.times(fx).minus(previous.price.times(previous.fx))
    : price.minus(previous.price).times(fx);
  return units.times(gain);
}

/** Equations 7 and 8, from the units held on the period's start day. */
export function startPeriod(position: Position, targetUnits: Decimal, length: number): Position {
  const dailyUnits = targetUnits.minus(position.units).div(length);
  return { ...caughtUp(position), targetUnits, dailyUnits, daysLeft: length };
}

/** Drops the period's remaining steps. */
export function endPeriod(position: Position): Position {
  return { ...caughtUp(position), dailyUnits: ZERO, daysLeft: 0 };
}

/** Equations 8 and 9: the units that are traded at today's close. */
export function incrementalUnits(position: Position, session: Session): Decimal {
  return session === 'traded' ? position.dailyUnits.times(stepsDue(position)) : ZERO;
}

/** Equation 6. The last step lands on the target, so that a sale leaves no rounding behind. */
export function trade(position: Position, session: Session): Position {
  const { units, targetUnits, daysLeft } = position;
  const steps = stepsDue(position);
  if (steps === 0 || session === 'closed') return position;
  if (session === 'postponed') return { ...position, postponedSteps: steps };
  if (steps === daysLeft) return endPeriod({ ...position, units: targetUnits });
  const traded = incrementalUnits(position, session);
  return { ...caughtUp(position), units: units.plus(traded), daysLeft: daysLeft - steps };
}

/** Equation 12, in the index's currency. */
export function transactionCost(position: Position, session: Session): Decimal {
  const { price, fx, costRate } = position;
  return incrementalUnits(position, session).abs().times(price).times(fx).times(costRate).neg();
}

function stepsDue({ daysLeft, postponedSteps = 0 }: Position): number {
  return Math.min(daysLeft, postponedSteps + 1);
}

function caughtUp({ postponedSteps: _postponedSteps, ...position }: Position): Position {
  return position;
}
