import {
  type CorporateAction,
  describeAction,
  LEAVING_TYPES,
  type RebalanceFile,
  type Ruling,
} from '#facts';
import { checkAction } from '#formats';
import { InputError } from '#values';
import type { Terms } from '../proposal.js';
import { approvalOfAction, approvalOfFile, neededAction, neededFile } from './approvals.js';
import { type Kind, type Needed, requireBusinessDay, type Situation } from './kind.js';
import { revocation } from './revocation.js';

const HEADLINES = {
  merger: 'Merger of',
  'takeover-bid': 'Takeover bid for',
  delisting: 'Delisting of',
  nationalization: 'Nationalization of',
  insolvency: 'Insolvency of',
  other: 'Extraordinary event in',
};

/** An adjustment (a corporate action), a substitution (a file), or both. Either may be imported. */
export const extraordinaryEvent: Kind<'event' | 'symbol'> = {
  needs: ['event', 'symbol'],
  allows: ['action', 'members', 'revoke'],

  async plan(terms, situation) {
    if (terms.revoke) return revocation(terms, situation);
    const { event, symbol, date, members } = terms;
    const actions = await actionsOf(symbol, terms, situation);
    const files: Needed<RebalanceFile>[] = [];
    const rulings: Ruling[] = [];
    const substitutes = members !== undefined || actions.length === 0;
    for (const target of situation.targets) {
      if (members) requireBusinessDay(target, date);
      const file = substitutes ? await neededFile(situation, target, date, members) : undefined;
      for (const { fact } of actions) {
        if (!file || !leavesBefore(fact, file.fact)) rulings.push(approvalOfAction(target, fact));
      }
      if (!file) continue;
      files.push(file);
      rulings.push(approvalOfFile(target, file.fact));
    }
    if (actions.length === 0 && files.length < situation.targets.length) {
      throw new InputError(
        `no merger, delisting, insolvency or nationalization of ${symbol} is on record for ` +
          `${date}. Give the adjustment as action, or the substitution as members.`,
      );
    }
    const sentences = [
      ...actions.map(({ fact }) => `The index is adjusted for the ${describeAction(fact)}.`),
      ...(files.length > 0 ? [`The index takes new members at the close of ${date}.`] : []),
    ];
    return {
      headline: `${HEADLINES[event]} ${symbol}`,
      summary: sentences.join(' '),
      days: [...actions.map(({ fact }) => fact.exDate), ...files.map(({ fact }) => fact.date)],
      symbol,
      actions,
      files,
      rulings,
    };
  },
};

/** An action never reaches an index that has already replaced the member, so it needs no approval. */
function leavesBefore({ symbol, exDate }: CorporateAction, file: RebalanceFile): boolean {
  return file.date < exDate && !file.members.some((member) => member.symbol === symbol);
}

/** The action that is given, or else those imported for the day that wait for an approval. */
async function actionsOf(
  symbol: string,
  { action, date }: Terms,
  situation: Situation,
): Promise<Needed<CorporateAction>[]> {
  if (action) {
    const checked = checkAction({ ...action, symbol, exDate: action.exDate ?? date });
    return [await neededAction(situation, checked)];
  }
  const imported = await situation.actionsOf(symbol, date);
  const leaving = imported.filter(({ type }) => LEAVING_TYPES.includes(type));
  return leaving.map((stored) => ({ fact: stored, stored }));
}
