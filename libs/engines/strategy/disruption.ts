import type { Day } from '../day/day.js';

/**
 * Whether a market disruption on record postpones the day's trade, which it does from version 2 of a
 * daily engine.
 */
export function postponesTrade(day: Day<unknown>): boolean {
  if (day.engineVersion < 2 || !day.index.isDisrupted(day.date)) return false;
  warnOfPostponedTrade(day);
  return true;
}

export function warnOfPostponedTrade(day: Day<unknown>): void {
  day.journal.warn('a market disruption is on record, so the trade is postponed');
}

export const POSTPONED_TRADE_REVISION = 'A market disruption on record postpones the trade.';
