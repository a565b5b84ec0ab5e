import { fileSubjectOf, hashOf, parametersOn, type Rebalancing } from '#engines';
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
  target: Target,
  date: CalendarDate,
  members: RebalanceFile['members'] | undefined,
): Promise<Needed<RebalanceFile> | undefined> {
  const { id } = target.index;
  const stored = await situation.fileOf(id, date);
  if (!members && !stored) return undefined;
  const rebalancing = rulesTakingFile(target, date);
  if (!members) return stored && { fact: stored, stored };
  const seen = new Set<string>();
  const repeated = members.find(({ symbol }) => seen.size === seen.add(symbol).size);
  if (repeated) throw new InputError(`${repeated.symbol} is among the members twice`);
  if (rebalancing.ignoresWeights && members.some(({ weight }) => weight !== undefined)) {
    throw new InputError(`${id} weights its members by its own scheme. Give them without weights.`);
  }
  const file = { index: id, date, members };
  rebalancing.checkFile?.(file);
  return { fact: stored && hashOf(stored) === hashOf(file) ? stored : file, stored };
}

/** Refuses a day on which the index's engine would pass over a file. */
function rulesTakingFile({ index, context }: Target, date: CalendarDate): Rebalancing {
  const { id, definition } = index;
  const rules = definition.engine.rebalancing?.(parametersOn(definition, date));
  if (!rules || (rules.files === 'none' && !rules.takesSubstitutions)) {
    throw new InputError(`${id} takes its members from its rules, and from no file`);
  }
  const effective = rules.effectiveDayOfFile?.(date, context);
  const determination = effective && rules.determinationDay?.(effective, context);
  // The first day takes the place of a review that was to be determined by then.
  const isSkipped = determination !== undefined && determination <= definition.startDate;
  if (rules.files !== 'none' && isSkipped && date > definition.startDate) {
    throw new InputError(
      `a file of ${date} belongs to a review that ${id} skips, as it was due by its first day. ` +
        'Choose another day.',
    );
  }
  const isReviewed = date === definition.startDate || (effective && !isSkipped);
  if (rules.files === 'none' && isReviewed) {
    throw new InputError(
      `the review of ${id} sets its members on ${date}. Substitute on another day, or change ` +
        'its universe with a methodology-change.',
    );
  }
  return rules;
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
