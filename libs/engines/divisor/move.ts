import { DIVIDEND_TYPES, type Instrument } from '#facts';
import {
  type Decimal,
  ONE,
  required,
  scaledDifference,
  scaledFromDecimal,
  scaledProduct,
} from '#values';
import type { Gain, Move } from '../move.js';
import type { DivisorChange } from '../report.js';
import type { Adjusted } from './actions/apply.js';
import type { Today } from './parameters.js';
import type { State } from './state.js';
import type { Valuation } from './valuation.js';

/** What a step has worked out between the previous close and its own. */
interface Session {
  readonly previous: State;
  readonly adjusted: Adjusted | undefined;
  readonly atOpen: DivisorChange | undefined;
  readonly opened: Valuation;
  readonly live: Valuation;
}

/** The level at the open is the previous one, so each gain is a change of value over that divisor. */
export function moveOf(day: Today, session: Session): Move {
  const { previous, adjusted, atOpen } = session;
  const divisorAtOpen = atOpen?.divisor ?? previous.divisor;
  const isPaidAtClose = adjusted?.applied.some(({ payment }) => payment);
  const adjustment = 'divisorAtOpen = previousDivisor × marketValueAtOpen ÷ previousMarketValue';
  const divisor = atOpen || isPaidAtClose ? 'divisorAtOpen' : 'divisor';
  const value = isPaidAtClose ? '(marketValue + dividendValue)' : 'marketValue';
  return {
    formula: [...(atOpen ? [adjustment] : []), `level = ${value} ÷ ${divisor}`],
    values: { divisorAtOpen, previousMarketValue: atOpen?.marketValueBefore },
    gains: () => [
      ...marketGains(session, divisorAtOpen),
      ...actionGains(day, session, divisorAtOpen),
    ],
  };
}

/** The price moves at the previous exchange rate, and then the rate moves. */
function marketGains({ opened, live }: Session, divisor: Decimal): Gain[] {
  const gains: Gain[] = [];
  for (const [currency, positions] of live.roster.byCurrency) {
    const previousRate = opened.rates.get(currency) ?? ONE;
    const rateChange = (live.rates.get(currency) ?? ONE).minus(previousRate);
    const pointsPerPrice = scaledFromDecimal(previousRate.div(divisor));
    const pointsPerValue = scaledFromDecimal(rateChange.div(divisor));
    for (const at of positions) {
      const instrument = live.roster.instruments[at];
      const { units } = required(live.basket.members[at], 'a member');
      const price = required(live.prices[at], 'a price');
      const change = scaledDifference(price, required(opened.prices[at], 'a price'));
      const points = scaledProduct(scaledProduct(units, change), pointsPerPrice);
      gains.push({ effect: 'price', instrument, points });
      if (rateChange.isZero()) continue;
      const converted = scaledProduct(scaledProduct(units, price), pointsPerValue);
      gains.push({ effect: 'currency', instrument, points: converted });
    }
  }
  return gains;
}

function actionGains(day: Today, { previous, adjusted }: Session, divisor: Decimal): Gain[] {
  const previousRateOf = (instrument: Instrument) =>
    previous.live.rates.get(day.securities.currency(instrument)) ?? ONE;
  return (adjusted?.applied ?? []).flatMap(({ action, payment, before, after }): Gain[] => {
    const { instrument } = before;
    if (payment) {
      const points = payment.amount.times(day.fx.rate(payment.currency)).div(divisor);
      return [{ effect: 'dividends', instrument, points }];
    }
    const change = after.price
      .minus(before.price)
      .times(before.units)
      .times(previousRateOf(instrument));
    // A leaver is revalued before the divisor moves.
    if (after.hasLeft)
      return [{ effect: 'price', instrument, points: change.div(previous.divisor) }];
    if (!DIVIDEND_TYPES.includes(action.type)) return [];
    // The market's gain runs from a close that has had the dividend taken off, and so includes it.
    return [
      { effect: 'dividends', instrument, points: change.div(divisor).neg() },
      { effect: 'price', instrument, points: change.div(divisor) },
    ];
  });
}
