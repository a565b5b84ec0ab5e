import { type CalendarDate, dayNumberOf } from '#values';
import { datedBetween, type Facts } from './facts.js';
import type { Instrument } from './instrument.js';
import {
  type ChildClose,
  type Doubt,
  doubtAboutExchangeRate,
  doubtAboutInterestRate,
  doubtAboutNewPair,
  doubtAboutPrice,
  inUnitOfPrice,
} from './moves.js';
import type { InstrumentDetails } from './records.js';

// These checks only raise flags and no level depends on them, so they may use binary floats.

/** What an index uses a series as, which decides how it is checked. */
export type SeriesKind = 'price' | 'exchange-rate' | 'interest-rate';

/** For an interest rate, 0.03 is three percentage points. */
const DEFAULT_MAX_MOVES: Record<SeriesKind, string> = {
  price: '0.25',
  'exchange-rate': '0.1',
  'interest-rate': '0.03',
};
const FLOAT_SLACK = 1e-12;

const SECURITY_TYPE =
  /\b(common|ordinary|preferred|stocks?|shares?|equity|security|etf|etn|etp|fund|reit|adr|gdr|mlp|bond)\b/i;
const OTHER_TYPE = /\b(index|rate|yield|volatility|spread)\b/i;

export function isSecurity({ type = '' }: InstrumentDetails): boolean {
  return SECURITY_TYPE.test(type) && (!OTHER_TYPE.test(type) || /\b(fund|etf)\b/i.test(type));
}

export function maxMoveOf({ maxMove }: InstrumentDetails, kind: SeriesKind): string {
  return maxMove ?? DEFAULT_MAX_MOVES[kind];
}

export interface PriceFinding {
  readonly kind: 'not-positive' | Doubt['kind'];
  /** The symbol and day of the close in question. */
  readonly symbol: string;
  readonly date: CalendarDate;
  readonly message: string;
}

export interface PriceCheckOptions {
  readonly from?: CalendarDate | undefined;
  readonly to?: CalendarDate | undefined;
  /** A price if absent. */
  readonly kind?: SeriesKind | undefined;
  /** Without it, what a spin-off is worth is unknown. */
  readonly childClose?: ChildClose;
  /** Their exchange rates value an amount in another currency than the price, and a new pair. */
  readonly facts?: Facts;
}

/**
 * The doubtful closes of a series, oldest first. Each close in the span is compared with the one
 * before it, adjusted for the actions between them.
 */
export function checkPrices(
  instrument: Instrument,
  { from, to, kind = 'price', childClose, facts }: PriceCheckOptions = {},
): PriceFinding[] {
  const closes = instrument.series('close');
  const limit = Number(maxMoveOf(instrument.details, kind)) + FLOAT_SLACK;
  const isInterestRate = kind === 'interest-rate';
  const exDays = instrument.actions.map(({ exDate }) => dayNumberOf(exDate));
  const findings: PriceFinding[] = [];

  function report(found: PriceFinding['kind'], at: number, cause: string): void {
    const date = closes.dateAt(at);
    if (date < (from ?? date) || date > (to ?? date)) return;
    const symbol = instrument.symbolOn(date);
    const message = `the close of ${symbol} on ${date} is ${closes.textAt(at)}, ${cause}`;
    findings.push({ kind: found, symbol, date, message });
  }

  function doubtBetween(last: number, at: number): Doubt | undefined {
    const move = { previous: closes.approximateAt(last), close: closes.approximateAt(at), limit };
    if (isInterestRate) return doubtAboutInterestRate(move);
    if (kind === 'exchange-rate') return doubtAboutExchangeRate(move);
    const date = closes.dateAt(at);
    const actions = datedBetween(instrument.actions, closes.dateAt(last), date).map((action) =>
      inUnitOfPrice(action, instrument.details.currency, facts),
    );
    return doubtAboutPrice(move, actions, (spinOff) => childClose?.(spinOff, date));
  }

  if (kind === 'exchange-rate' && facts && closes.length > 0 && closes.approximateAt(0) > 0) {
    const date = closes.dateAt(0);
    const first = { symbol: instrument.symbolOn(date), date };
    const doubt = doubtAboutNewPair(facts, first, { close: closes.approximateAt(0), limit });
    if (doubt) report(doubt.kind, 0, doubt.cause);
  }

  let last = -1;
  let previous = NaN;
  let actionsPassed = 0;
  for (let at = 0; at < closes.length; at++) {
    const close = closes.approximateAt(at);
    if (close <= 0 && !isInterestRate) {
      const what = kind === 'price' ? 'a price' : 'an exchange rate';
      report('not-positive', at, `and ${what} must be above zero`);
      continue;
    }
    const actionsBefore = actionsPassed;
    while ((exDays[actionsPassed] ?? Infinity) <= closes.dayNumberAt(at)) actionsPassed++;
    const isOrdinary = actionsPassed === actionsBefore && Math.abs(close / previous - 1) <= limit;
    if (last >= 0 && (isInterestRate || !isOrdinary)) {
      const doubt = doubtBetween(last, at);
      if (doubt) report(doubt.kind, at, `after ${closes.textAt(last)}: ${doubt.cause}`);
    }
    last = at;
    previous = close;
  }
  return findings;
}
