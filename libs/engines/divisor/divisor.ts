import { Decimal, InputError, toText } from '#values';
import type { DivisorChange } from '../report.js';

/** Index Calculation §2, for the divisor and the level. */
const PLACES = 13;

/** Where a scheme gives only weights, the divisor starts here, so that its rounding cannot show. */
export const STARTING_DIVISOR = new Decimal(1_000_000);

/** Index Calculation §1, the index value. */
export function levelOf(marketValue: Decimal, divisor: Decimal): Decimal {
  return marketValue.div(divisor).toDecimalPlaces(PLACES);
}

/** Index Calculation §1, the initial divisor. */
export function initialDivisor(cause: string, marketValue: Decimal, level: Decimal): DivisorChange {
  const divisor = rounded(marketValue.div(level));
  return { kind: 'divisor', cause, at: 'close', divisor, marketValueAfter: marketValue };
}

/** Index Calculation §1 and §4: the divisor at which the new market value gives the old level. */
export function adjustDivisor(change: {
  readonly cause: string;
  readonly at: DivisorChange['at'];
  readonly divisorBefore: Decimal;
  readonly marketValueBefore: Decimal;
  readonly marketValueAfter: Decimal;
}): DivisorChange {
  const { cause, divisorBefore, marketValueBefore, marketValueAfter } = change;
  if (marketValueBefore.lte(0)) throw new InputError(`the index has no value at the ${cause}`);
  const divisor = rounded(divisorBefore.times(marketValueAfter).div(marketValueBefore));
  return { kind: 'divisor', ...change, divisor };
}

function rounded(exact: Decimal): Decimal {
  const divisor = exact.toDecimalPlaces(PLACES);
  if (divisor.gt(0)) return divisor;
  const shown = toText(exact.toSignificantDigits(3));
  throw new InputError(`the divisor would be ${shown}, which is zero at ${PLACES} decimals`);
}
