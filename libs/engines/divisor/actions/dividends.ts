import { actionKey, amountOf, type CorporateAction, type Instrument } from '#facts';
import { type Decimal, InputError, ONE, toPercent, ZERO } from '#values';
import { priceAfter } from '../../day/securities.js';
import type { Parameters } from '../parameters.js';
import type { Treatment } from './adjustment.js';

/** Index Calculation §4. What comes off the previous close is reinvested by the divisor. */
export const dividend: Treatment = (action, line, { day, date }) => {
  line.marketPrice = priceAfter(action, line.marketPrice);
  const parameters = day.parametersOn(date);
  if (parameters.returnType === 'net' && !parameters.withholding) {
    day.journal.warn('the net return has no withholding rates, so no tax comes off its dividends');
  }
  const share = reinvestedShare(parameters, action, line.instrument);
  const reinvested = amountOf(action).times(share);
  if (parameters.reinvest === 'close' && action.type === 'cash-dividend' && reinvested.gt(0)) {
    const currency = day.securities.currency(line.instrument);
    return {
      treatment: `${toPercent(share)} is reinvested at the close`,
      movesDivisor: false,
      payment: { action, amount: reinvested.times(line.units), currency },
    };
  }
  line.price = line.price.minus(reinvested);
  return { treatment: `${toPercent(share)} is reinvested`, movesDivisor: !reinvested.isZero() };
};

function reinvestedShare(
  { returnType, withholding }: Parameters,
  action: CorporateAction,
  { details: { country } }: Instrument,
): Decimal {
  if (returnType === 'price') return action.type === 'special-dividend' ? ONE : ZERO;
  if (returnType === 'gross' || !withholding) return ONE;
  const tax = withholding.get(country?.toUpperCase() ?? 'DEFAULT') ?? withholding.get('DEFAULT');
  if (tax) return ONE.minus(tax);
  const remedy = country ? `Add a rate for ${country}` : `Give ${action.symbol} a country`;
  throw new InputError(
    `the ${actionKey(action)} has no withholding rate. ${remedy}, or add a default rate.`,
  );
}
