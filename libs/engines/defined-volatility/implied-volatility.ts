import { createHash } from 'node:crypto';
import type { Facts, OptionQuote } from '#facts';
import {
  type CalendarDate,
  daysBetween,
  Decimal,
  entryOf,
  InputError,
  MINUTE_MS,
  toText,
} from '#values';
import { previousCurve } from './curve.js';
import type { OptionSource, Today } from './parameters.js';
import { gapOf, type Reading } from './reading.js';
import { averageVolatility, SOLVER_VERSION } from './solver/average.js';
import { QUOTE_LIFE_MS } from './solver/chain.js';
import { expiryInstant, maturityOf, volatilityWindow, type Window } from './windows.js';

const WHAT = 'implied volatility';

/** `IV_t`, as a fraction, for the rebalance that was scheduled for a day. */
export function impliedVolatility(day: Today, scheduled: () => CalendarDate): Reading {
  const source = day.parameters.impliedVolatility;
  return 'series' in source ? published(day, source.series) : solved(day, source, scheduled());
}

function published(day: Today, series: string): Reading {
  const percent = day.series.exact(series, day.date);
  const symbol = day.series.instrument(series).symbolOn(day.date);
  if (!percent) return gapOf(day, { symbol, field: 'close' }, WHAT);
  if (percent.gte(0)) return { value: percent.div(100), terms: { series } };
  throw new InputError(`${symbol} is ${toText(percent)}, and a volatility cannot be negative`);
}

/** Appendix II. */
function solved(day: Today, source: OptionSource, scheduled: CalendarDate): Reading {
  const { premiumFactor } = source;
  const { expiry, isStandard } = maturityOf(day.calendar, scheduled, day.date);
  const { root, settlement } = contractOf(source, isStandard);
  const expiresAt = expiryInstant(day.calendar, expiry, settlement);
  const missing = (why: string) => gapOf(day, { symbol: root, field: 'optionQuotes' }, WHAT, why);
  const window = volatilityWindow(day.calendar, day.date);
  const { quotes, digest } = chainOf(day.facts, root, expiry, window);
  if (quotes.length === 0) {
    return missing(`no quotes of the ${expiry} expiry for ${window.label} New York time`);
  }
  day.journal.chains.add(quotes);
  const curve = previousCurve(day, source.curve);
  const daysToMaturity = daysBetween(day.date, expiry);
  const given = { daysToMaturity, premiumFactor, curve: curve.points };
  const result = day.solve(
    { solver: WHAT, version: SOLVER_VERSION, from: window.start, expiresAt, digest, ...given },
    () => averageVolatility({ ...given, expiresAt, marks: window.marks, quotes }),
  );
  if (result.failure !== undefined) return missing(result.failure);
  const { volatility, ...workings } = result;
  const contract = settlement === 'am' ? { options: root, settlement } : { options: root };
  return {
    value: new Decimal(volatility),
    terms: { ...contract, expiry, curveDate: curve.date, ...given, ...workings },
  };
}

function contractOf({ options, settlement, standardOptions }: OptionSource, isStandard: boolean) {
  if (isStandard && standardOptions) return { root: standardOptions, settlement: 'am' } as const;
  return { root: options, settlement };
}

interface Chain {
  readonly quotes: readonly OptionQuote[];
  /** Stands for the quotes in the solver's problem, whatever their order and spelling. */
  readonly digest: string;
}

/** Hashing a chain costs as much as solving it, so the indices that share one hash it once. */
const chains = new WeakMap<Facts, Map<string, Chain>>();

function chainOf(facts: Facts, root: string, expiry: CalendarDate, window: Window): Chain {
  const known = entryOf(chains, facts, () => new Map<string, Chain>());
  return entryOf(known, `${window.start} ${expiry} ${root}`, () => {
    const from = window.start + MINUTE_MS - QUOTE_LIFE_MS;
    const quotes = facts.optionQuotes(root, from, window.end).filter((q) => q.expiry === expiry);
    const lines = quotes.map(({ time, right, strike, bid, ask }) =>
      [time, right, Number(strike), Number(bid), Number(ask)].join(),
    );
    return { quotes, digest: createHash('sha256').update(lines.sort().join('\n')).digest('hex') };
  });
}
