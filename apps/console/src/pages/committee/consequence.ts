import type { ProposalImpact } from '../../api/client.js';
import { formatDecimal, formatLevel } from '../../format/decimals.js';
import { plural } from '../../format/words.js';

type Impact = Pick<ProposalImpact, 'index' | 'levels' | 'weights'>;

/** What a decision does to one index, in a sentence or two. */
export function consequenceOf({ index, levels, weights }: Impact): string {
  const moved = levels.filter(({ before, after }) => before !== after);
  const restated = moved.filter(({ isPublished }) => isPublished);
  const last = restated.at(-1) ?? moved.at(-1);
  const reweighted = weights.filter(({ before, after }) => before !== after).length;
  if (!last) {
    const rest = reweighted > 0 ? `, but ${plural(reweighted, 'weight')} would change` : '';
    return `${index} would have the same level on each day of the preview${rest}.`;
  }
  const { date, before, after, impactBps } = last;
  const shown = (level: string | null) => (level === null ? 'no level' : formatLevel(level));
  const bps = impactBps === null ? '' : ` (${formatDecimal(impactBps, 2, true)} bps)`;
  const outcome = `${shown(after)} on ${date} instead of ${shown(before)}${bps}`;
  return restated.length > 0
    ? `${index} would have ${outcome}. ${plural(restated.length, 'published level')} would change.`
    : `If prices stay as they are, ${index} would have ${outcome}.`;
}
