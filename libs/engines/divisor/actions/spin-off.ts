import { actionKey, type CorporateAction, type Instrument, ratioOf } from '#facts';
import { type CalendarDate, type Decimal, InputError, toText, ZERO } from '#values';
import { MissingDataError } from '../../errors.js';
import type { Today } from '../parameters.js';
import type { Adjustment, Line, Treatment } from './adjustment.js';

/** The child joins at zero, so that at the close it makes up what the parent has lost. */
export const spinOff: Treatment = (action, parent, basket) => {
  const child = childOf(basket.day, action, parent.instrument, basket.date);
  if (basket.isPriceWeighted) {
    basket.day.journal.warn(
      `the level falls by the value of the ${actionKey(action)}, since the child does not join. ` +
        `To keep the level, enter that value as a special-dividend of the same day.`,
    );
    return { treatment: 'the child does not join', movesDivisor: false };
  }
  const units = perParent(action, parent.units);
  const held = basket.lineOf(child);
  if (held) {
    deduct(action, parent, child, held.price, basket);
    basket.receive(held, action, units);
    const treatment = `value moves to ${child.symbolOn(basket.date)}, which is already held`;
    return { treatment, movesDivisor: false };
  }
  const line: Line = {
    instrument: child,
    before: undefined,
    iwf: parent.iwf,
    units,
    tos: parent.tos && perParent(action, parent.tos),
    outstanding: parent.outstanding && perParent(action, parent.outstanding),
    price: ZERO,
    marketPrice: ZERO,
    hasLeft: false,
    causes: [action],
  };
  basket.lines.set(child, line);
  parent.spinOff = action;
  return { treatment: `${child.symbolOn(basket.date)} joins at zero`, movesDivisor: false };
};

/** Even a parent that leaves needs its own close, since the one before holds the child's value. */
export function requireParentClose(day: Today, action: CorporateAction): void {
  const { date } = day;
  if (day.observations.exact(day.facts.ownerOf(action), 'close', date)) return;
  throw new MissingDataError(
    `${action.symbol} has no close for ${date}, the ex-date of the ${actionKey(action)}. Load one.`,
  );
}

function deduct(
  action: CorporateAction,
  parent: Line,
  child: Instrument,
  childPrice: Decimal,
  basket: Adjustment,
): void {
  const converted = childPrice.times(basket.rateOf(child)).div(basket.rateOf(parent.instrument));
  const worth = perParent(action, converted);
  if (worth.gte(parent.marketPrice)) {
    throw new InputError(
      `the ${actionKey(action)} is worth ${toText(worth)} a share, ` +
        `which is not below the previous close of ${toText(parent.marketPrice)}`,
    );
  }
  parent.price = parent.price.minus(worth);
  parent.marketPrice = parent.marketPrice.minus(worth);
}

export function perParent(action: CorporateAction, quantity: Decimal): Decimal {
  const { received, held } = ratioOf(action);
  return quantity.times(received).div(held);
}

export function childOf(
  day: Today,
  action: CorporateAction,
  parent: Instrument,
  date: CalendarDate,
): Instrument {
  const child = action.otherSymbol && day.facts.instrument(action.otherSymbol, date);
  if (child && child !== parent) return child;
  throw new InputError(`the ${actionKey(action)} needs the child's own symbol as its otherSymbol`);
}
