import { actionKey, amountOf, type CorporateAction, ratioOf } from '#facts';
import { InputError, toText } from '#values';
import type { Adjustment, Line, Treatment } from './adjustment.js';

const AT_LAST_CLOSE = { treatment: 'leaves at its last close', movesDivisor: true };

/** The target leaves at its last close, whatever cash is paid. A held acquirer gains its shares. */
export const merger: Treatment = (action, target, basket) => {
  leave(action, target);
  basket.warnIfChildIsPricedIn(target, action);
  const acquirer = action.ratio && !basket.isPriceWeighted && acquirerOf(action, basket);
  if (!acquirer) return AT_LAST_CLOSE;
  const { received, held } = ratioOf(action);
  const gained = target.units.times(received).div(held);
  const issued = (target.outstanding ?? target.tos)?.times(received).div(held);
  basket.receive(acquirer, action, gained, issued);
  if (acquirer.price.isZero()) {
    // A child that has yet to trade would bring the target's value into the level a second time.
    const worth = target.units.times(target.price).times(basket.rateOf(target.instrument));
    acquirer.price = worth.div(acquirer.units.times(basket.rateOf(acquirer.instrument)));
  }
  const gain = `${acquirer.instrument.symbolOn(basket.date)} gains ${toText(gained)} index shares`;
  return { treatment: `${AT_LAST_CLOSE.treatment}; ${gain}`, movesDivisor: true };
};

/** A delisting, an insolvency or a nationalization. With an amount, the difference is real. */
export const removal: Treatment = (action, line, basket) => {
  leave(action, line);
  if (action.amount === undefined) {
    basket.warnIfChildIsPricedIn(line, action);
    return AT_LAST_CLOSE;
  }
  const amount = amountOf(action);
  if (amount.lt(0)) throw new InputError(`the ${actionKey(action)} has a negative amount`);
  const gain = amount.minus(line.price).times(line.units).times(basket.rateOf(line.instrument));
  basket.revaluation = basket.revaluation.plus(gain);
  line.price = amount;
  return { treatment: `is revalued at ${toText(amount)}, and leaves`, movesDivisor: true };
};

function leave(action: CorporateAction, line: Line): void {
  line.hasLeft = true;
  line.causes.push(action);
}

/** An acquirer that takes a new symbol on the day may be named by either. */
function acquirerOf({ otherSymbol }: CorporateAction, basket: Adjustment): Line | undefined {
  if (!otherSymbol) return undefined;
  const { facts } = basket.day;
  return (
    basket.lineOf(facts.instrument(otherSymbol, basket.date)) ??
    basket.lineOf(facts.instrument(otherSymbol, basket.previous))
  );
}
