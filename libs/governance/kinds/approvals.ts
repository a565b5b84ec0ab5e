import { fileSubjectOf, hashOf, parametersOn } from '#engines';
import {
  actionKey,
  type ApprovalSubject,
  approvalSubjectOf,
  type CorporateAction,
  ratioOf,
  type RebalanceFile,
  type Ruling,
} from '#facts';
import { type CalendarDate, InputError } from '#values';
import type { Needed, Situation, Target } from './kind.js';

// An approval's key holds the terms of the stored fact as they are written. A fact that is
// on record in another spelling (1.5 for 3:2) stays as it is, so that spelling is the one to approve.

export async function neededAction(
  situation: Situation,
  action: CorporateAction,
): Promise<Needed<CorporateAction>> {
  const onRecord = await situation.actionsOf(action.symbol, action.exDate);
  const stored = onRecord.find((each) => actionKey(each) === actionKey(action));
  return { fact: stored && hasSameTerms(stored, action) ? stored : action, stored };
}

function hasSameTerms(a: CorporateAction, b: CorporateAction): boolean {
  if (a.amount !== b.amount || a.currency !== b.currency) return false;
  if (a.otherSymbol !== b.otherSymbol) return false;
  if (!a.ratio || !b.ratio) return a.ratio === b.ratio;
  const first = ratioOf(a);
  const second = ratioOf(b);
  return first.received.times(second.held).eq(second.received.times(first.held));
}

/** The file with these members, or without any the one that was imported for that day. */
export async function neededFile(
  situation: Situation,
  { index }: Target,
  date: CalendarDate,
  members: RebalanceFile['members'] | undefined,
): Promise<Needed<RebalanceFile> | undefined> {
  const stored = await situation.fileOf(index.id, date);
  if (!members) return stored && { fact: stored, stored };
  const seen = new Set<string>();
  const repeated = members.find(({ symbol }) => seen.size === seen.add(symbol).size);
  if (repeated) throw new InputError(`${repeated.symbol} is among the members twice`);
  const { definition } = index;
  const rebalancing = definition.engine.rebalancing?.(parametersOn(definition, date));
  if (!rebalancing || rebalancing.files === 'none') {
    throw new InputError(`${index.id} takes its members from its rules, and from no file`);
  }
  const file = { index: index.id, date, members };
  rebalancing.checkFile?.(file);
  return { fact: stored && hashOf(stored) === hashOf(file) ? stored : file, stored };
}

export function approvalOfAction(target: Target, action: CorporateAction): Ruling {
  return approvalFor(target, action.exDate, approvalSubjectOf({ action }));
}

export function approvalOfFile(target: Target, file: RebalanceFile): Ruling {
  return approvalFor(target, file.date, fileSubjectOf(file));
}

/** One that is on record stays as it is, in whatever words, so that deciding it again adds nothing. */
function approvalFor({ context }: Target, date: CalendarDate, subject: ApprovalSubject): Ruling {
  const onRecord = context.approvalOf(subject);
  if (onRecord?.date === date) return onRecord;
  return { type: 'approval', index: context.family, date, ...subject };
}
