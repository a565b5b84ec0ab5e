import { dateAt, type Instant, plural } from '#values';
import type { Target } from './kinds/kind.js';
import type { Proposal } from './proposal.js';

/**
 * Why a decision made now would give too little notice, if it would. Notice is counted in the index's
 * business days after today, through the effective day. A restatement is about the past, and has none.
 * Nor has a disruption that is under way or over, which nobody could have foreseen.
 */
export function noticeShortfall(
  { kind, effectiveDate }: Pick<Proposal, 'kind' | 'effectiveDate'>,
  targets: readonly Target[],
  now: Instant,
): string | undefined {
  if (kind === 'restatement') return undefined;
  for (const { index, context } of targets) {
    const { noticeDays } = index.definition.governance;
    if (noticeDays === 0) continue;
    const { calendar } = context;
    const today = dateAt(now, calendar.timeZone);
    if (kind === 'market-disruption' && effectiveDate <= today) continue;
    const earliest = calendar.shift(calendar.onOrBefore(today), noticeDays);
    if (calendar.onOrAfter(effectiveDate) >= earliest) continue;
    return (
      `${index.id} gives ${plural(noticeDays, 'business day')} of notice, so a decision made ` +
      `today cannot take effect before ${earliest}`
    );
  }
  return undefined;
}
