import { z } from 'zod';
import { type CalendarDate, Decimal, InputError } from '#values';
import { saved } from '../saved.js';
import { rates, spreads } from '../statistics/series.js';
import type { Today } from './parameters.js';
import { LOWEST_RANK } from './ranks.js';

export const CURVE_LAG_DAYS = 120;
export const CURVE_AVERAGE_DAYS = 60;
const YIELD_AVERAGE_DAYS = 20;
const LOW_YIELD_PERCENT = 2;
export const EQUITY_PENALTY = 5;
export const BOND_PENALTY = 10;

/** The inputs of step 3 that are not prices. Yields and spreads are in percent. */
export const savedIndicators = z.object({
  laggedAverageSpread: saved.decimal,
  yieldCurveMultiplier: z.number(),
  spread: saved.decimal,
  bondTrendPosition: z.number(),
  longYield: saved.decimal,
  averageLongYield: saved.decimal,
  earningsYield: saved.decimal,
});
export type Indicators = z.output<typeof savedIndicators>;

interface Standing {
  readonly averageRank: Decimal;
  readonly positionIndicator: number;
}

export interface Scenario {
  /** The row of the rule book's table. */
  readonly scenario: number;
  readonly reason: string;
  readonly multiplier: number;
}

/** Steps 3A to 3C. */
export function indicatorsOn(day: Today, bond: Standing, date: CalendarDate): Indicators {
  const { longYield, shortYield } = day.parameters;
  const curve = spreads(day, longYield, shortYield);
  const yields = rates(day, longYield);
  const lagged = curve.mean(day.calendar.shift(date, -CURVE_LAG_DAYS), CURVE_AVERAGE_DAYS);
  const spread = curve.on(date);
  return {
    laggedAverageSpread: lagged,
    yieldCurveMultiplier: lagged.gt(0) ? 1 : EQUITY_PENALTY,
    spread,
    bondTrendPosition: bond.positionIndicator === 0 && spread.lt(0) ? BOND_PENALTY : 1,
    longYield: yields.on(date),
    averageLongYield: yields.mean(date, YIELD_AVERAGE_DAYS),
    earningsYield: earningsYield(day, date),
  };
}

/** Step 3C. */
function earningsYield(day: Today, date: CalendarDate): Decimal {
  const { forwardPE } = day.parameters;
  const ratio = day.series.value(forwardPE, date);
  if (!ratio.isZero()) return new Decimal(100).div(ratio);
  throw new InputError(`${forwardPE} for ${date} is 0, which gives no earnings yield`);
}

/** Step 3D, the first table. */
export function equityScenario(equity: Standing, indicators: Indicators): Scenario {
  const { yieldCurveMultiplier, longYield, earningsYield } = indicators;
  if (yieldCurveMultiplier !== 1) {
    return row(5, 'the lagged yield curve was flat or inverted', yieldCurveMultiplier);
  }
  if (equity.averageRank.eq(LOWEST_RANK)) {
    return row(1, 'equities ranked last on all five days', EQUITY_PENALTY);
  }
  if (longYield.gt(earningsYield)) {
    return row(2, 'the long yield is above the earnings yield', EQUITY_PENALTY);
  }
  return equity.positionIndicator === 1
    ? row(3, 'equities are in an upward trend', 1)
    : row(4, 'equities are not in an upward trend', EQUITY_PENALTY);
}

/** Step 3D, the second table. */
export function bondScenario(bond: Standing, indicators: Indicators): Scenario {
  if (bond.averageRank.eq(LOWEST_RANK)) {
    return row(1, 'bonds ranked last on all five days', BOND_PENALTY);
  }
  if (indicators.averageLongYield.lt(LOW_YIELD_PERCENT)) {
    return row(2, `the average long yield is below ${LOW_YIELD_PERCENT}%`, BOND_PENALTY);
  }
  return indicators.bondTrendPosition === 1
    ? row(3, 'bonds are in an upward trend, or the curve is not inverted', 1)
    : row(4, 'bonds are not in an upward trend, and the curve is inverted', BOND_PENALTY);
}

function row(scenario: number, reason: string, multiplier: number): Scenario {
  return { scenario, reason, multiplier };
}
