import {
  actionKey,
  type CorporateAction,
  datedBetween,
  type Instrument,
  LEAVING_TYPES,
  ratioOf,
} from '#facts';
import { type Decimal, InputError, toText, ZERO } from '#values';
import type { Adjustment, Line, Outcome, Treatment } from './adjustment.js';

/** The child joins at zero, so that at the close it makes up what the parent has lost. */
export const spinOff: Treatment = (action, parent, basket) => {
  const child = childOf(action, parent, basket);
  if (leavesAtLastClose(parent, basket)) {
    const treatment = 'the child does not join: its parent leaves at a close that includes it';
    return { treatment, movesDivisor: false };
  }
  if (basket.isPriceWeighted) return withoutChild(action, parent, child, basket);
  const units = perParent(action, parent.units);
  const held = basket.lineOf(child);
  if (held) {
    deduct(action, parent, child, held.price, basket);
    basket.resize(held, action, held.units.plus(units));
    const treatment = `value moves to ${child.symbolOn(basket.date)}, which is already held`;
    return { treatment, movesDivisor: false };
  }
  const line: Line = {
    instrument: child,
    before: undefined,
    iwf: parent.iwf,
    units,
    tos: parent.tos && perParent(action, parent.tos),
    price: ZERO,
    marketPrice: ZERO,
    hasLeft: false,
    causes: [action],
    children: [],
  };
  basket.lines.set(child, line);
  parent.children.push(line);
  return { treatment: `${child.symbolOn(basket.date)} joins at zero`, movesDivisor: false };
};

function leavesAtLastClose({ instrument }: Line, { previous, date }: Adjustment): boolean {
  return datedBetween(instrument.actions, previous, date).some(
    ({ type, amount }) =>
      LEAVING_TYPES.includes(type) && (type === 'merger' || amount === undefined),
  );
}

/** A price-weighted index takes no child, so only an earlier price of it can keep the level. */
function withoutChild(
  action: CorporateAction,
  parent: Line,
  child: Instrument,
  basket: Adjustment,
): Outcome {
  const { day, previous } = basket;
  if (day.observations.has(child, 'close', previous)) {
    const price = basket.lineOf(child)?.marketPrice ?? day.securities.price(child, previous).value;
    deduct(action, parent, child, price, basket);
    return { treatment: "the child's value comes off the parent's price", movesDivisor: true };
  }
  day.journal.warn(
    `the level falls by the value of the ${actionKey(action)}, since the child does not join. ` +
      `To keep the level, load the child's when-issued close for ${previous}.`,
  );
  return { treatment: 'the child does not join, and has no earlier price', movesDivisor: false };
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

function perParent(action: CorporateAction, quantity: Decimal): Decimal {
  const { received, held } = ratioOf(action);
  return quantity.times(received).div(held);
}

function childOf(action: CorporateAction, parent: Line, { day, date }: Adjustment): Instrument {
  const child = action.otherSymbol && day.facts.instrument(action.otherSymbol, date);
  if (child && child !== parent.instrument) return child;
  throw new InputError(`the ${actionKey(action)} needs the child's own symbol as its otherSymbol`);
}
