import { indexIdOf } from '#facts';
import { type CalendarDate, decimal, FaultsError, InputError } from '#values';
import { type Kind, type Plan, requireBusinessDay, type Target } from './kind.js';

/** The price holds for the named indices alone. The market's own close stays on record. */
export const expertPrice: Kind<'symbol'> = {
  needs: ['symbol'],
  allows: ['price', 'revoke'],

  plan({ date, symbol, price, revoke }, { targets }) {
    if (revoke) {
      if (price !== undefined) throw new InputError('revoke takes no price');
      return cancellation(symbol, date, targets);
    }
    if (price === undefined) {
      const fault = { place: 'terms.price', cause: 'is needed' };
      throw new FaultsError('The expert-price proposal cannot be used:', [fault]);
    }
    if (decimal(price).lte(0)) throw new InputError('price must be above zero');
    if (indexIdOf(symbol)) throw new InputError(`${symbol} is calculated, and takes no set price`);
    for (const target of targets) requireBusinessDay(target, date);
    return {
      headline: `Price of ${symbol} set by expert judgement`,
      summary: `The index uses ${price} as the close of ${symbol} on ${date}.`,
      days: [date],
      symbol,
      rulings: targets.map(({ index }) => ({
        type: 'expert-price',
        index: index.id,
        date,
        symbol,
        price,
      })),
    };
  },
};

function cancellation(symbol: string, date: CalendarDate, targets: readonly Target[]): Plan {
  const revoked = targets
    .flatMap(({ context }) => context.rulings)
    .filter((each) => each.type === 'expert-price' && each.symbol === symbol && each.date === date);
  if (revoked.length === 0) throw new InputError(`no price of ${symbol} is set for ${date}`);
  return {
    headline: `Cancellation of the price of ${symbol} on ${date}`,
    summary: `The price that was set for ${symbol} on ${date} is cancelled.`,
    days: [date],
    symbol,
    revoked,
  };
}
