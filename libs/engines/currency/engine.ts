import { z } from 'zod';
import { majorUnitOf } from '#facts';
import { type Decimal, InputError, monthOf, ONE } from '#values';
import type { Engine, Step } from '../engine.js';
import type { Terms } from '../report.js';
import { saved } from '../saved.js';
import { aboveZero, withNewestLevel } from '../strategy/chain.js';
import { holdingChanges, holdingsOfUnits, NEVER } from '../strategy/holdings.js';
import { lagged, remember } from '../strategy/lags.js';
import { checkHistory, hasNewParameters } from '../strategy/look-back.js';
import { previousPrice, quoteOf, savedQuote } from '../strategy/prices.js';
import { forwardOn, type Hedge, monthEndOf, savedHedge, valueOfHedge } from './hedge.js';
import { moveOf } from './move.js';
import { type HedgeRule, type Parameters, parameters, type Today } from './parameters.js';

const state = z.object({
  /** The latest days' levels and spot rates, newest first. */
  levels: z.array(saved.decimal),
  spots: z.array(saved.decimal),
  underlying: savedQuote,
  units: saved.decimal,
  forward: z.object({ series: z.string(), rate: saved.decimal }).optional(),
  hedge: savedHedge.optional(),
});
type State = z.output<typeof state>;

/** An underlying in another currency, with or without a forward that is sold every month. */
export const currency: Engine<Parameters, State> = {
  name: 'currency',
  version: 1,
  layout: 'strategy',
  convertsCurrency: true,
  parameters,
  state,
  series: seriesOf,
  needs: ({ underlyingCurrency }) => ({ currencies: [underlyingCurrency] }),
  rebalancing: () => NEVER,
  continueFrom: withNewestLevel,
  refuseDefinition: ({ hedge, underlyingCurrency }, index) =>
    hedge && majorUnitOf(underlyingCurrency).currency === majorUnitOf(index.currency).currency
      ? `there is nothing to hedge, since the index is in ${index.currency} too`
      : undefined,
  refuseChange: (before, after) =>
    after.hedge?.lag && before.underlyingCurrency !== after.underlyingCurrency
      ? 'underlyingCurrency cannot change under a lagged hedge, since its earlier rates are not kept'
      : undefined,

  start(day) {
    const market = marketOf(day);
    return close(day, undefined, market, { level: day.index.baseValue, terms: {} });
  },

  step(previous, day) {
    const market = marketOf(day);
    const before = previousMarket(day, previous);
    const { hedge: rule } = day.parameters;
    if (!rule || !market.forward) {
      const level = before.level.times(market.convertedPrice).div(before.convertedPrice);
      const terms = { previousLevel: before.level, previousConvertedPrice: before.convertedPrice };
      const move = () => moveOf(day, before, { ...market, level });
      return { ...close(day, previous, market, { level, terms }), move };
    }
    const isReset = monthOf(day.previous) !== monthOf(day.date) || hasNewParameters(day);
    const hedge = isReset || !previous.hedge ? sell(day, rule, previous, before) : previous.hedge;
    const unhedgedValue = hedge.levelAtReset
      .times(market.convertedPrice)
      .div(hedge.convertedPriceAtReset);
    const valued = valueOfHedge(day, hedge, market.spot, market.forward.rate);
    const level = aboveZero(unhedgedValue.plus(valued.hedgeValue));
    const terms = { ...hedge, unhedgedValue, ...valued };
    const move = () => moveOf(day, before, { ...market, level }, hedge);
    return { ...close(day, previous, market, { level, hedge, terms }), move };
  },
};

function seriesOf({ underlying, hedge }: Parameters): string[] {
  return hedge ? [underlying, hedge.forward] : [underlying];
}

/** `S`: units of the underlying's currency for one of the index's. */
function spotOn(day: Today, date = day.date): Decimal {
  return day.fx.rate(day.index.currency, date, day.parameters.underlyingCurrency);
}

/** Today's `U`, `S`, `E = U ÷ S` and `F`. */
function marketOf(day: Today) {
  const { underlying: series, underlyingCurrency, hedge } = day.parameters;
  checkHistory(day, (ago) =>
    seriesOf(day.parameters).map((each) => ({ series: each, from: ago(0) })),
  );
  const stated = day.series.instrument(series).details.currency ?? underlyingCurrency;
  if (majorUnitOf(stated).currency !== majorUnitOf(underlyingCurrency).currency) {
    throw new InputError(
      `${series} is in ${stated}, but underlyingCurrency is ${underlyingCurrency}. Correct one of them.`,
    );
  }
  const underlying = quoteOf(day, series);
  const spot = spotOn(day);
  const forward = hedge && { series: hedge.forward, rate: forwardOn(day, hedge, day.date, spot) };
  return { underlying, spot, convertedPrice: underlying.price.div(spot), forward };
}

/** What the previous day used, unless a change has just brought in another series or currency. */
function previousMarket(day: Today, previous: State) {
  const { underlying, underlyingCurrency } = day.parameters;
  const isSameCurrency = day.parametersOn(day.previous).underlyingCurrency === underlyingCurrency;
  const spot = isSameCurrency ? lagged(previous.spots, 0) : spotOn(day, day.previous);
  const convertedPrice = previousPrice(day, underlying, previous.underlying).div(spot);
  return { level: lagged(previous.levels, 0), spot, convertedPrice };
}

/** The hedge as of the previous close, which is `R`. `Q` is `lag` days before it. */
function sell(
  day: Today,
  rule: HedgeRule,
  { levels, spots, forward }: State,
  before: ReturnType<typeof previousMarket>,
): Hedge {
  const spot = rule.lag === 0 ? before.spot : lagged(spots, rule.lag);
  return {
    resetDate: day.previous,
    levelAtReset: before.level,
    convertedPriceAtReset: before.convertedPrice,
    forwardAtReset:
      forward?.series === rule.forward
        ? forward.rate
        : forwardOn(day, rule, day.previous, before.spot),
    amountSold: rule.ratio.times(lagged(levels, rule.lag)).times(spot),
  };
}

function close(
  day: Today,
  previous: State | undefined,
  { underlying, spot, convertedPrice, forward }: ReturnType<typeof marketOf>,
  { level, hedge, terms }: { level: Decimal; hedge?: Hedge; terms: Terms },
): Step<State> {
  // A hedge's gain or loss goes into the underlying only when the month ends.
  const units =
    hedge && day.date < monthEndOf(day)
      ? hedge.levelAtReset.div(hedge.convertedPriceAtReset)
      : level.div(convertedPrice);
  const holdings = holdingsOfUnits(level, [
    { ...underlying, units, currency: day.parameters.underlyingCurrency, fx: ONE.div(spot) },
  ]);
  const held = previous ? [{ series: previous.underlying.series, units: previous.units }] : [];
  return {
    state: {
      levels: remember(previous?.levels ?? [], level, 0),
      spots: remember(previous?.spots ?? [], spot, 0),
      underlying,
      units,
      ...(forward && { forward }),
      ...(hedge && { hedge }),
    },
    level,
    changes: holdingChanges(day, held, holdings),
    report: () => ({
      terms: { price: underlying.price, spot, convertedPrice, forward: forward?.rate, ...terms },
      holdings,
    }),
  };
}
