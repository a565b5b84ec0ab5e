import { z } from 'zod';
import { type CalendarDate, parseDate } from '#values';
import { ACTION_TYPES, type CorporateAction, describeAction } from './actions.js';

/** One version of a rebalance file. The hash is of its members and weights. */
export interface FileVersion {
  readonly index: string;
  readonly date: CalendarDate;
  readonly hash: string;
}

/** What a committee approves: an action with all its terms, or one version of a file. */
export type ApprovedFact = { readonly action: CorporateAction } | { readonly file: FileVersion };

export type ApprovalSubject = {
  /** For people. Rewording it changes nothing. */
  readonly subject: string;
  /** What approvals are matched by. Those of release 1.0.0 have none, and are read from `subject`. */
  readonly approvalKey?: string | undefined;
};

export function approvalSubjectOf(fact: ApprovedFact): ApprovalSubject {
  const subject = 'action' in fact ? describeAction(fact.action) : describeFileVersion(fact.file);
  return { subject, approvalKey: keyOf(fact) };
}

function describeFileVersion({ index, date, hash }: FileVersion): string {
  return `off-schedule rebalance of ${index} on ${date} (file ${hash})`;
}

export function isSameSubject(a: ApprovalSubject, b: ApprovalSubject): boolean {
  return matchingKeyOf(a) === matchingKeyOf(b);
}

/** Nothing if it names no fact, which only a ruling from a file can do. */
export function approvedFact({ subject, approvalKey }: ApprovalSubject): ApprovedFact | undefined {
  return approvalKey === undefined ? factOfSentence(subject) : factOfKey(approvalKey);
}

function matchingKeyOf(approval: ApprovalSubject): string {
  if (approval.approvalKey !== undefined) return approval.approvalKey;
  const fact = factOfSentence(approval.subject);
  return fact ? keyOf(fact) : approval.subject;
}

/** Keys are stored, so this form never changes. */
function keyOf(fact: ApprovedFact): string {
  if ('file' in fact) {
    const { index, date, hash } = fact.file;
    return JSON.stringify({ file: { index, date, hash } });
  }
  const { type, symbol, exDate, otherSymbol, ratio, amount, currency } = fact.action;
  return JSON.stringify({ action: { type, symbol, exDate, otherSymbol, ratio, amount, currency } });
}

const date = z.custom<CalendarDate>((text) => typeof text === 'string' && parseDate(text) === text);
const ACTION = z.object({
  type: z.enum(ACTION_TYPES),
  symbol: z.string(),
  exDate: date,
  otherSymbol: z.string().optional(),
  ratio: z.string().optional(),
  amount: z.string().optional(),
  currency: z.string().optional(),
});
const FILE = z.object({ index: z.string(), date, hash: z.string() });
const FACT = z.union([z.object({ action: ACTION }), z.object({ file: FILE })]);

function factOfKey(key: string): ApprovedFact | undefined {
  try {
    return FACT.parse(JSON.parse(key));
  } catch {
    return undefined;
  }
}

// The sentences that release 1.0.0 stored. They stay as they are, however today's are worded.
const FILE_SENTENCE =
  /^off-schedule rebalance of (?<index>\S+) on (?<date>[\d-]{10}) \(file (?<hash>\w+)\)$/;
const ACTION_SENTENCE = new RegExp(
  String.raw`^(?<type>[a-z-]+) of (?<symbol>.+?) on (?<exDate>[\d-]{10})` +
    String.raw`(?: \((?<child>.*)\)|, to (?<otherSymbol>.+?))?` +
    String.raw`(?:, ratio (?<ratio>[^,]+))?(?:, amount (?<amount>[^,]+))?$`,
);

function factOfSentence(sentence: string): ApprovedFact | undefined {
  const file = FILE_SENTENCE.exec(sentence)?.groups;
  if (file) return FACT.safeParse({ file: { ...file } }).data;
  const parts = ACTION_SENTENCE.exec(sentence)?.groups;
  const action = parts && { ...parts, otherSymbol: parts.child || parts.otherSymbol };
  return FACT.safeParse({ action }).data;
}
