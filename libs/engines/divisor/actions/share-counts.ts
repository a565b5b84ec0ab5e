import { actionKey, amountOf, type CorporateAction, ratioOf, splitRatioOf } from '#facts';
import { Decimal, InputError, required, toPercent } from '#values';
import { priceAfter } from '../../day/securities.js';
import type { Treatment } from './adjustment.js';

/** Index Calculation §5: a smaller change waits for the review. */
const SHARE_CHANGE_THRESHOLD = new Decimal('0.1');

const ONE_SHARE = { treatment: 'the price is adjusted; the share stays one', movesDivisor: true };

/** A split or a stock dividend: shares up, price down. */
export const split: Treatment = (action, line, basket) => {
  const { received, held } = required(splitRatioOf(action), 'the ratio of a split');
  line.price = priceAfter(action, line.price);
  line.marketPrice = priceAfter(action, line.marketPrice);
  if (basket.isPriceWeighted) return ONE_SHARE;
  basket.scale(line, action, received, held);
  return { treatment: 'the shares and the price are adjusted', movesDivisor: false };
};

/** Taken up in full if the new shares cost less than the old. */
export const rights: Treatment = (action, line, basket) => {
  const amount = amountOf(action);
  const { received, held } = ratioOf(action);
  if (amount.gte(line.marketPrice)) {
    return { treatment: 'not taken up: the offer is not below the close', movesDivisor: false };
  }
  line.price = line.price.times(held).plus(amount.times(received)).div(held.plus(received));
  line.marketPrice = priceAfter(action, line.marketPrice);
  if (basket.isPriceWeighted) return ONE_SHARE;
  basket.scale(line, action, held.plus(received), held);
  return { treatment: 'taken up in full', movesDivisor: true };
};

/** Measured against the basket's own count, so small changes add up until one crosses the line. */
export const shareChange: Treatment = (action, line, basket) => {
  const unchanged = (treatment: string) => ({ treatment, movesDivisor: false });
  if (basket.isPriceWeighted) return unchanged('no effect on a price-weighted index');
  if (line.price.isZero()) return unchanged('waits for the review: the child has yet to trade');
  const count = line.outstanding ?? line.tos;
  if (!count) return unchanged('waits for the review: the basket has no share count to compare');
  const shares = sharesAfterChange(action);
  const change = shares.minus(count).div(count);
  if (change.abs().lte(SHARE_CHANGE_THRESHOLD)) {
    return unchanged(`a change of ${toPercent(change)} waits for the review`);
  }
  basket.scale(line, action, shares, count);
  line[line.outstanding ? 'outstanding' : 'tos'] = shares;
  return { treatment: `the index shares change by ${toPercent(change)}`, movesDivisor: true };
};

export function sharesAfterChange(action: CorporateAction): Decimal {
  const shares = amountOf(action);
  if (shares.gt(0)) return shares;
  throw new InputError(`the ${actionKey(action)} needs a number of shares above zero`);
}
