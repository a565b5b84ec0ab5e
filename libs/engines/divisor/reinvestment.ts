import { type Decimal, sum } from '#values';
import { causeOf } from './actions/cause.js';
import type { Adjusted } from './actions/apply.js';
import { adjustDivisor, levelOf } from './divisor.js';
import type { Today } from './parameters.js';
import type { Valuation } from './valuation.js';

/**
 * `reinvest: close`. The day's dividends count in its level, and the divisor is then set so that the
 * prices alone give that level. Nothing, on a day without such a dividend.
 */
export function reinvestAtClose(
  day: Today,
  adjusted: Adjusted | undefined,
  { marketValue }: Valuation,
  divisor: Decimal,
) {
  const payments = adjusted?.applied.flatMap(({ payment }) => payment ?? []) ?? [];
  if (payments.length === 0) return undefined;
  const dividendValue = sum(
    payments.map(({ amount, currency }) => amount.times(day.fx.rate(currency))),
  );
  const withDividends = marketValue.plus(dividendValue);
  return {
    level: levelOf(withDividends, divisor),
    change: adjustDivisor({
      cause: causeOf(payments.map(({ action }) => action)),
      at: 'close',
      divisorBefore: divisor,
      marketValueBefore: withDividends,
      marketValueAfter: marketValue,
    }),
    terms: {
      divisorAtOpen: divisor,
      dividendValue,
      dividendPoints: levelOf(dividendValue, divisor),
    },
  };
}
