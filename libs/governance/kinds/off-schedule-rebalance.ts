import type { RebalanceFile, Ruling } from '#facts';
import { InputError } from '#values';
import { approvalOfFile, neededFile } from './approvals.js';
import { type Kind, type Needed, requireBusinessDay } from './kind.js';
import { revocation } from './revocation.js';

export const offScheduleRebalance: Kind = {
  needs: [],
  allows: ['members', 'revoke'],

  async plan(terms, situation) {
    if (terms.revoke) return revocation(terms, situation);
    const { date, members } = terms;
    const files: Needed<RebalanceFile>[] = [];
    const rulings: Ruling[] = [];
    for (const target of situation.targets) {
      // An imported file may be dated on a closed day, and must still be open to approval.
      if (members) requireBusinessDay(target, date);
      const file = await neededFile(situation, target, date, members);
      if (!file) {
        const missing = `${target.index.id} has no rebalance file for ${date}`;
        throw new InputError(`${missing}. Import one, or give its members.`);
      }
      files.push(file);
      rulings.push(approvalOfFile(target, file.fact));
    }
    return {
      headline: `Off-schedule rebalance on ${date}`,
      summary: `The index is rebalanced outside its schedule at the close of ${date}.`,
      days: [date],
      files,
      rulings,
    };
  },
};
