import type { ProposalSummary } from '../../api/client.js';
import { plural } from '../../format/words.js';

export function tallyOf({ approvals, rejections, quorum }: ProposalSummary): string {
  return `${approvals} of ${plural(quorum, 'approval')}${rejections > 0 ? `, ${rejections} against` : ''}`;
}
