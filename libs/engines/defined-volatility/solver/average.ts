// Appendix II. This folder alone works in binary floats, and all that leaves it is rounded text.
import type { OptionQuote } from '#facts';
import { type Instant, MINUTE_MS } from '#values';
import type { Curve } from '../curve.js';
import type { OptionSource } from '../parameters.js';
import type { Window } from '../windows.js';
import { type BlackOption, volatilityAt } from './black.js';
import { ChainReplay, parityStrike, type Strike } from './chain.js';
import { splineAt } from './spline.js';

/** Part of each recorded result's key. Raise it, and the engine's, when a result would change. */
export const SOLVER_VERSION = 1;

const PLACES = 10;
const MINUTES_A_YEAR = 525_600;

interface Problem {
  readonly marks: Window['marks'];
  /** Of one expiry, oldest first. */
  readonly quotes: readonly OptionQuote[];
  readonly expiresAt: Instant;
  readonly daysToMaturity: number;
  readonly curve: Curve['points'];
  readonly premiumFactor: OptionSource['premiumFactor'];
}

/** Why a minute, and so the day, has no implied volatility. */
class Unsolvable extends Error {}

/** Rounded half away from zero, without trailing zeros. */
const text = (value: number) => value.toFixed(PLACES).replace(/\.?0+$/, '');

/** `IV_TWAP`: the mean of the minutes, each unrounded. */
export function averageVolatility(problem: Problem) {
  const rate = riskFreeRate(problem);
  const continuousRate = 2 * Math.log1p(rate / 2);
  const chain = new ChainReplay(problem.quotes);
  const minutes = [];
  let total = 0;
  for (const { label, time } of problem.marks) {
    try {
      const { volatility, terms } = minute(
        problem,
        continuousRate,
        time,
        chain.strikesBefore(time),
      );
      total += volatility;
      minutes.push({ mark: label, ...terms });
    } catch (error) {
      if (!(error instanceof Unsolvable)) throw error;
      return { failure: `at ${label} New York time ${error.message}` };
    }
  }
  const volatility = text(total / minutes.length);
  return { volatility, rate: text(rate), continuousRate: text(continuousRate), minutes };
}

/** `R`: the curve's yield at the maturity, never below zero. */
function riskFreeRate({ curve, daysToMaturity }: Problem): number {
  const knots = curve.map(({ days, percent }) => ({ x: days, y: Number(percent) / 100 }));
  return Math.max(0, splineAt(knots, daysToMaturity));
}

/** `IV(t)`: the volatilities of the strikes around the forward, weighted by their nearness to it. */
function minute(problem: Problem, continuousRate: number, time: Instant, strikes: Strike[]) {
  const parity = parityStrike(strikes);
  if (!parity) throw new Unsolvable('no strike has a bid and an ask for both call and put');
  const minutesToMaturity = (problem.expiresAt - time) / MINUTE_MS;
  const years = minutesToMaturity / MINUTES_A_YEAR;
  const futureValue = Math.exp(continuousRate * years);
  const forward = parity.strike + futureValue * parity.callLessPut;

  const below = strikes.findLast(({ strike }) => strike <= forward);
  const above = strikes.find(({ strike }) => strike >= forward);
  if (!below || !above) {
    const side = below ? 'above' : 'below';
    throw new Unsolvable(`no strike ${side} the forward of ${forward.toFixed(2)} is quoted`);
  }
  const factor = problem.premiumFactor === 'discount' ? 1 / futureValue : futureValue;
  const lower = atStrike(below, { forward, years, factor });
  const upper = atStrike(above, { forward, years, factor });
  const upperWeight =
    below === above ? 0 : (forward - below.strike) / (above.strike - below.strike);
  const volatility = lower.volatility * (1 - upperWeight) + upper.volatility * upperWeight;
  const terms = {
    minutesToMaturity,
    futureValue: text(futureValue),
    parityStrike: text(parity.strike),
    callLessPut: text(parity.callLessPut),
    forward: text(forward),
    lower: lower.terms,
    upper: upper.terms,
    volatility: text(volatility),
  };
  return { volatility, terms };
}

/** `IV_K`: the mean of the volatilities that the bid and the ask of the call and the put imply. */
function atStrike(quoted: Strike, market: Omit<BlackOption, 'right' | 'strike'>) {
  const { strike, call, put } = quoted;
  const implied = (right: BlackOption['right'], side: 'bid' | 'ask') => {
    const price = quoted[right][side];
    const volatility = volatilityAt({ ...market, right, strike }, price);
    if (volatility !== undefined) return volatility;
    throw new Unsolvable(`no volatility gives the ${strike} ${right} its ${side} of ${price}`);
  };
  const calls = implied('call', 'bid') + implied('call', 'ask');
  const volatility = (calls + implied('put', 'bid') + implied('put', 'ask')) / 4;
  const terms = {
    strike: text(strike),
    callBid: text(call.bid),
    callAsk: text(call.ask),
    putBid: text(put.bid),
    putAsk: text(put.ask),
    volatility: text(volatility),
  };
  return { volatility, terms };
}
