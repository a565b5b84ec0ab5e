import type { CorporateAction, RebalanceFile } from '#facts';
import { InputError } from '#values';
import type { Terms } from '../proposal.js';
import type { Approval, Plan, Situation } from './kind.js';

/**
 * Takes back what was approved for a day: the symbol's actions, and the indices' files. An action stays
 * on record for as long as the approval of an index that is not named stands.
 */
export async function revocation(terms: Terms, situation: Situation): Promise<Plan> {
  const { date, symbol, action, members } = terms;
  if (action ?? members) throw new InputError('revoke takes no action and no members');
  const approvals = await situation.approvals();
  const ids = situation.targets.map(({ index }) => index.id);
  const revoked: Approval[] = [];
  const withdrawnActions: CorporateAction[] = [];
  const withdrawnFiles: RebalanceFile[] = [];
  for (const stored of symbol ? await situation.actionsOf(symbol, date) : []) {
    const given = approvals.ofAction(stored);
    const own = given.filter(({ index }) => ids.includes(index));
    revoked.push(...own);
    if (own.length > 0 && own.length === given.length) withdrawnActions.push(stored);
  }
  for (const id of ids) {
    const file = await situation.fileOf(id, date);
    const given = file ? await approvals.ofFile(file) : [];
    revoked.push(...given);
    if (file && given.length > 0) withdrawnFiles.push(file);
  }
  if (revoked.length === 0) {
    throw new InputError(`nothing of that kind is approved for ${ids.join(', ')} on ${date}`);
  }
  const what = symbol ? `adjustment for ${symbol}` : 'off-schedule rebalance';
  return {
    headline: `Cancellation of the ${what} on ${date}`,
    summary: `The ${what} that was announced for ${date} is cancelled.`,
    days: [date],
    ...(symbol && { symbol }),
    revoked,
    withdrawnActions,
    withdrawnFiles,
  };
}
