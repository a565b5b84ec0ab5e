import {
  type CalendarDate,
  type Decimal,
  InputError,
  ONE,
  required,
  scaledToDecimal,
  sum,
} from '#values';
import { MissingDataError } from '../../errors.js';
import type { Terms } from '../../report.js';
import { type Today, volatilityDaysOf, type Weighting } from '../parameters.js';
import { attributeOn, numberOf } from './attributes.js';
import type { Entrant, Weights } from './entrant.js';
import { Figures } from './figures.js';
import { yieldVariance } from './yield-variance.js';

export interface Weighed {
  readonly weights: Weights;
  /** The volatility or the attribute that gave each weight. */
  readonly figures?: ReadonlyMap<Entrant, Decimal>;
  /** What the scheme has to say of the weights that are left after the floor and the cap. */
  readonly describe?: (final: Weights) => Terms;
}

/** Index Methodology §3. */
export function weigh(
  day: Today,
  date: CalendarDate,
  entrants: readonly Entrant[],
  weighting: Weighting,
): Weighed {
  const by = (size: (entrant: Entrant) => Decimal) => ({
    weights: inProportion(entrants.map((entrant) => [entrant, size(entrant)])),
  });
  switch (weighting.scheme) {
    case 'equal': {
      const weight = ONE.div(entrants.length);
      return { weights: new Map(entrants.map((entrant) => [entrant, weight])) };
    }
    case 'supplied':
      return by(({ supplied }) => required(supplied, 'a supplied weight'));
    case 'price':
      return by(({ price, fx }) => scaledToDecimal(price).times(fx));
    case 'market-cap':
      return by((entrant) => floatMarketCap(entrant, date));
    case 'inverse-volatility': {
      const figures = volatilities(day, date, entrants);
      return {
        figures,
        weights: inProportion([...figures].map(([entrant, each]) => [entrant, ONE.div(each)])),
      };
    }
    case 'attribute': {
      const name = required(weighting.by, 'the attribute that gives the weights');
      const figures = new Map(
        entrants.map((entrant) => [entrant, sizeOf(day, date, entrant, name)]),
      );
      return { figures, weights: inProportion([...figures]) };
    }
    case 'yield-variance': {
      const { sizes, describe } = yieldVariance(day, date, entrants, weighting);
      return { weights: inProportion(sizes), describe };
    }
  }
}

export function inProportion(sizes: readonly (readonly [Entrant, Decimal])[]): Weights {
  const sized = sizes.filter(([, size]) => !size.isZero());
  if (sized.length === 0) throw new InputError('no member has a weight above zero');
  const total = sum(sized.map(([, size]) => size));
  return new Map(sized.map(([entrant, size]) => [entrant, size.div(total)]));
}

function floatMarketCap({ symbol, price, fx, tos, iwf = ONE }: Entrant, date: CalendarDate) {
  if (tos) return scaledToDecimal(price).times(tos).times(iwf).times(fx);
  throw new MissingDataError(
    `${symbol} has no shares on or before ${date}. Load its shares outstanding.`,
  );
}

function volatilities(day: Today, date: CalendarDate, entrants: readonly Entrant[]) {
  const figures = new Figures(day, date);
  const days = volatilityDaysOf(day.parametersOn(date));
  const volatilityOf = ({ instrument, symbol }: Entrant) => {
    const volatility = figures.volatility(instrument, days);
    if (volatility?.gt(0)) return volatility;
    if (volatility) {
      throw new InputError(
        `${symbol} has a volatility of zero over the ${days} days to ${date}, which has no inverse. Correct its closes, or exclude it.`,
      );
    }
    throw new MissingDataError(
      `${symbol} has no volatility on ${date}, since its closes cover fewer than ${days} returns. ` +
        `Load them from ${day.calendar.shift(date, -days)}, or set universe.minHistoryDays to ${days}.`,
    );
  };
  return new Map(entrants.map((entrant) => [entrant, volatilityOf(entrant)]));
}

function sizeOf(
  day: Today,
  date: CalendarDate,
  { instrument, symbol }: Entrant,
  name: string,
): Decimal {
  const value = attributeOn(day, instrument, name, date);
  const size = numberOf(value);
  if (size?.gt(0)) return size;
  const remedy = `or leave it out with a min for ${name} in universe.where.`;
  if (value === undefined) {
    throw new MissingDataError(
      `${symbol} has no ${name} on or before ${date} to be weighted by. Load it as an attribute, ${remedy}`,
    );
  }
  throw new InputError(
    `the ${name} of ${symbol} on ${date} is ${value}, and a weight needs a number above zero. Correct it, ${remedy}`,
  );
}
