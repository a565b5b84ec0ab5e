import type { Lack } from '#runs';
import { plural } from '#values';

const MAX_GAPS_IN_MESSAGE = 5;

/** What a day lacks. `heldId` is a value that has come for it, and is held as suspect. */
export type DayGap = Lack & { readonly heldId?: number };

/** The same for one missing input in every attempt, which its message is not. */
export function keyOf(gap: DayGap): string {
  if (gap.kind === 'value') return JSON.stringify([gap.symbol, gap.field, gap.date]);
  return gap.kind === 'rebalance-file' ? gap.date : gap.message;
}

export function describeGaps(gaps: readonly DayGap[]): string {
  const named = gaps
    .slice(0, MAX_GAPS_IN_MESSAGE)
    .map(({ message, heldId }) => (heldId ? `${message}, which is held` : message));
  const rest = gaps.length - named.length;
  return [...named, ...(rest > 0 ? [plural(rest, 'more input')] : [])].join('; ');
}
