import type { Decimal } from '#values';
import type { Gain, Move } from '../move.js';
import type { Today } from './parameters.js';

/** The terms of equation 1, in index points. */
type Returns = Record<
  'underlyingReturn' | 'cashReturn' | 'previousTransactionCost' | 'deduction',
  Decimal
>;

const SUM = 'previousLevel + underlyingReturn + cashReturn + previousTransactionCost + deduction';

export const AT_ZERO: Move = { formula: ['level = previousLevel'], gains: () => [] };

/** `cash` is the series of the cash that was held, and `unfloored` the sum of equation 1. */
export function moveOf(
  day: Today,
  cash: string | undefined,
  returns: Returns,
  unfloored: Decimal,
): Move {
  const underlying = day.series.instrument(day.parameters.underlying);
  const deposit = cash === undefined ? undefined : day.series.instrument(cash);
  const gains: Gain[] = [
    { effect: 'price', instrument: underlying, points: returns.underlyingReturn },
    { effect: 'interest', instrument: deposit, points: returns.cashReturn },
    { effect: 'costs', points: returns.previousTransactionCost },
    { effect: 'decrement', points: returns.deduction },
  ];
  if (unfloored.gt(0)) return { formula: [`level = ${SUM}`], gains: () => gains };
  return {
    formula: [`level = max(0, ${SUM})`],
    gains: () => [...gains, { effect: 'floor', points: unfloored.neg() }],
  };
}
