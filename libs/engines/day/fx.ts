import { CROSS_CURRENCIES, majorUnitOf } from '#facts';
import { type CalendarDate, type Decimal, entryOf, InputError, ONE, toText } from '#values';
import { MissingDataError } from '../errors.js';
import type { DayInputs } from './day-inputs.js';

/** A quoted pair, and whether a conversion divides by it. */
interface Leg {
  readonly pair: string;
  readonly isInverse: boolean;
}

/** Converts into the index's currency: by the direct pair, its inverse, or a cross. */
export class Fx {
  private readonly rates = new Map<string, Decimal>();

  constructor(private readonly day: Omit<DayInputs, 'previous' | 'isFirst' | 'calendar'>) {}

  /** Units of the index's currency, or of `into`, for one of `currency`. */
  rate(
    currency: string,
    date: CalendarDate = this.day.date,
    into = this.day.index.currency,
  ): Decimal {
    if (currency === into) return ONE;
    return entryOf(this.rates, currency + into + date, () => {
      const from = majorUnitOf(currency);
      const to = majorUnitOf(into);
      const legs = this.route(from.currency, to.currency, date);
      let numerator = ONE.times(to.parts);
      let denominator = ONE.times(from.parts);
      for (const { pair, isInverse } of legs) {
        if (isInverse) denominator = denominator.times(this.quote(pair, date));
        else numerator = numerator.times(this.quote(pair, date));
      }
      return numerator.div(denominator);
    });
  }

  /** A route with a stale leg is taken only when there is no other, so that the error names it. */
  private route(from: string, to: string, date: CalendarDate): Leg[] {
    if (from === to) return [];
    const { facts, observations } = this.day;
    const isCurrent = (pair: string) =>
      observations.has(facts.instrument(pair, date), 'close', date);
    const isKnown = (pair: string) =>
      observations.latest(facts.instrument(pair, date), 'close', date) !== undefined;
    const route = findRoute(from, to, isCurrent) ?? findRoute(from, to, isKnown);
    if (route) return route;
    throw new MissingDataError(
      `there is no rate from ${from} to ${to} on or before ${date}. ` +
        `Load ${from}${to}, ${to}${from}, or both currencies against EUR or USD.`,
    );
  }

  private quote(pair: string, date: CalendarDate): Decimal {
    const { facts, observations, journal } = this.day;
    const instrument = facts.instrument(pair, date);
    const observed = observations.current(instrument, 'close', date);
    journal.noteExchangeRate(instrument, date, observed.date);
    if (observed.value.gt(0)) return observed.value;
    const rate = `${pair} on ${observed.date} is ${toText(observed.value)}`;
    throw new InputError(`${rate}, and an exchange rate must be above zero`);
  }
}

/** The pairs by which one currency converts into another, of those that exist. */
export function findRoute(
  from: string,
  to: string,
  exists: (pair: string) => boolean,
): Leg[] | undefined {
  const leg = (base: string, quote: string): Leg | undefined => {
    if (exists(base + quote)) return { pair: base + quote, isInverse: false };
    return exists(quote + base) ? { pair: quote + base, isInverse: true } : undefined;
  };
  const direct = leg(from, to);
  if (direct) return [direct];
  for (const cross of CROSS_CURRENCIES.filter((each) => each !== from && each !== to)) {
    const first = leg(from, cross);
    const second = leg(cross, to);
    if (first && second) return [first, second];
  }
  return undefined;
}
