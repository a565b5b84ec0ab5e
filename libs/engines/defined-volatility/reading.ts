import type { Decimal } from '#values';
import type { MissingInput } from '../day/missing-input.js';
import type { Terms } from '../report.js';
import type { Today } from './parameters.js';

/** An input of a rebalance, with how it came about. */
export interface Found {
  readonly value: Decimal;
  readonly terms: Terms;
}

/** A TWAP or an implied volatility is never carried, so each is either the day's own or a input. */
export type Reading = Found | MissingInput;

export const isFound = (reading: Reading): reading is Found => 'value' in reading;

export function gapOf(
  { date }: Today,
  { symbol, field }: { symbol: string; field: string },
  what: string,
  reason?: string,
): MissingInput {
  const message = `the ${what} of ${symbol} for ${date}${reason ? ` (${reason})` : ''}`;
  return { kind: 'value', symbol, field, date, message };
}
