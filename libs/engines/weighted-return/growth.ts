import { actionKey, type ActionType, type CorporateAction, DIVIDEND_TYPES } from '#facts';
import { type Decimal, InputError } from '#values';
import { priceAfter } from '../day/securities.js';

const SPLIT_TYPES: readonly ActionType[] = ['split', 'stock-dividend'];
/** These change neither what a share is worth nor what its holder has. */
const HARMLESS_TYPES: readonly ActionType[] = ['symbol-change', 'share-change'];

/** A previous close, brought to the open of the next day. */
export interface AdjustedClose {
  /** `P′`: divided by the day's split ratio (§3.5.2, as corrected). */
  readonly afterSplits: Decimal;
  /** `P′ − D`. */
  readonly exDividend: Decimal;
}

export function adjustClose(close: Decimal, actions: readonly CorporateAction[]): AdjustedClose {
  const apply = (types: readonly ActionType[], price: Decimal) =>
    actions
      .filter(({ type }) => types.includes(type))
      .reduce((adjusted, action) => priceAfter(action, adjusted), price);
  const afterSplits = apply(SPLIT_TYPES, close);
  return { afterSplits, exDividend: apply(DIVIDEND_TYPES, afterSplits) };
}

/** §2.3: the rule book has no formula for any other event. */
export function refuseOtherActions(actions: readonly CorporateAction[]): void {
  const treated = [...SPLIT_TYPES, ...DIVIDEND_TYPES, ...HARMLESS_TYPES];
  const other = actions.find(({ type }) => !treated.includes(type));
  if (!other) return;
  throw new InputError(
    `the ${actionKey(other)} needs an extraordinary adjustment: ` +
      `a rebalance file without ${other.symbol}, dated before ${other.exDate}`,
  );
}

/** §3.4.1: `P′ / (P′ − D) − 1`. */
export function dividendAdjustment({ afterSplits, exDividend }: AdjustedClose): Decimal {
  return afterSplits.div(exDividend).minus(1);
}

/** §3.1: what one unit of weight in a component has become. */
export function growth(price: Decimal, previous: AdjustedClose): Decimal {
  return price.div(previous.afterSplits).plus(dividendAdjustment(previous));
}
