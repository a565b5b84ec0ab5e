import { indexIdOf } from '#facts';
import { decimal, InputError } from '#values';
import { type Kind, requireBusinessDay } from './kind.js';

/** The price holds for the named indices alone. The market's own close stays on record. */
export const expertPrice: Kind<'symbol' | 'price'> = {
  needs: ['symbol', 'price'],

  plan({ date, symbol, price }, { targets }) {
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
