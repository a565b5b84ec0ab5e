import { z } from 'zod';
import { type CalendarDate, Decimal, ONE, sum, ZERO } from '#values';
import { saved } from '../saved.js';
import { returns, volatilityOfVariance } from '../statistics/series.js';
import {
  BOND_PENALTY,
  bondScenario,
  EQUITY_PENALTY,
  equityScenario,
  indicatorsOn,
  savedIndicators,
} from './multipliers.js';
import { type Asset, byAsset, type Today } from './parameters.js';
import { averageRank, longReturn, rank } from './ranks.js';
import { savedTrend, type Trend } from './trend.js';

const VOLATILITY_DAYS = 90;
const TARGET_VOLATILITY = new Decimal('0.055');
const DEFENSIVE_EXPOSURE = new Decimal('0.75');

const standing = savedTrend.extend({
  longReturn: saved.decimal,
  rank: z.number(),
  averageRank: saved.decimal,
  volatility: saved.decimal,
  weight: saved.decimal,
});
const scaled = standing.extend({
  scenario: z.number(),
  reason: z.string(),
  multiplier: z.number(),
});

/** One day's weights with all that decided them, kept to explain the level to which they apply. */
export const savedAllocation = z.object({
  date: saved.date,
  indicators: savedIndicators,
  equity: scaled,
  bond: scaled,
  commodity: standing.extend({ isHeld: z.boolean() }),
  exposure: saved.decimal,
});
export type Allocation = z.output<typeof savedAllocation>;

/** Steps 1E to 4, from the trends through `date`. */
export function allocate(day: Today, trends: Record<Asset, Trend>, date: CalendarDate): Allocation {
  const standings = byAsset((asset) => ({
    upCount: trends[asset].upCount,
    downCount: trends[asset].downCount,
    positionIndicator: trends[asset].positionIndicator,
    longReturn: longReturn(day, asset, date),
    rank: rank(day, asset, date),
    averageRank: averageRank(day, asset, date),
    volatility: volatility(day, asset, date),
  }));
  const indicators = indicatorsOn(day, standings.bond, date);
  const equity = { ...standings.equity, ...equityScenario(standings.equity, indicators) };
  const bond = { ...standings.bond, ...bondScenario(standings.bond, indicators) };
  const { commodity } = standings;
  const isHeld = commodity.rank === 1 && commodity.positionIndicator === 1;
  // Step 4A.
  const weights = finalWeights({
    equity: equity.volatility.times(equity.multiplier),
    bond: bond.volatility.times(bond.multiplier),
    commodity: isHeld ? commodity.volatility : undefined,
  });
  return {
    date,
    indicators,
    equity: { ...equity, weight: weights.equity },
    bond: { ...bond, weight: weights.bond },
    commodity: { ...commodity, isHeld, weight: weights.commodity },
    exposure: exposure(equity.multiplier, bond.multiplier),
  };
}

/** Step 1E. */
function volatility(day: Today, asset: Asset, date: CalendarDate): Decimal {
  return volatilityOfVariance(returns(day, day.parameters[asset]).variance(date, VOLATILITY_DAYS));
}

/** Steps 4B and 4C. Assets with no volatility at all share the whole weight, as in the limit. */
function finalWeights(volatilities: Record<Asset, Decimal | undefined>): Record<Asset, Decimal> {
  const isAnyStill = Object.values(volatilities).some((each) => each?.isZero());
  const inverses = byAsset((asset) => {
    const scaled = volatilities[asset];
    if (isAnyStill) return scaled?.isZero() ? ONE : ZERO;
    return scaled ? TARGET_VOLATILITY.div(scaled) : ZERO;
  });
  const total = sum(Object.values(inverses));
  return byAsset((asset) => inverses[asset].div(total));
}

/** Step 5A: a quarter is left uninvested while both equities and bonds are penalised. */
function exposure(equityMultiplier: number, bondMultiplier: number): Decimal {
  const isDefensive = equityMultiplier + bondMultiplier === EQUITY_PENALTY + BOND_PENALTY;
  return isDefensive ? DEFENSIVE_EXPOSURE : ONE;
}
