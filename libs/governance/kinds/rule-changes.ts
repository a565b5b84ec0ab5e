import { isDeepStrictEqual } from 'node:util';
import { Decimal, groupBy, isPlainObject, plural, toPercent, toText } from '#values';
import { ruleWordsOf } from './rule-words.js';

/** A longer list is described by what it gains and loses. */
const MAX_SPELT_ENTRIES = 12;

/** One value of a definition, before and after a decision, as people read it. */
export interface RuleChange {
  readonly label: string;
  readonly before: string;
  readonly after: string;
  readonly consequence: string | null;
}

export interface IndexChanges {
  readonly index: string;
  readonly changes: readonly RuleChange[];
}

/**
 * Compares checked values, so a default that is replaced shows as what it was.
 * `written` holds the texts from which they were read, which say what is a percentage.
 */
export function ruleChangesOf(
  before: unknown,
  after: unknown,
  written: readonly unknown[],
): RuleChange[] {
  const old = new Map(leavesOf(before));
  const next = new Map(leavesOf(after));
  const percentages = written
    .flatMap((each) => leavesOf(each))
    .filter(([, value]) => [value].flat().some((text) => String(text).endsWith('%')))
    .map(([path]) => path.toLowerCase());
  return [...new Set([...next.keys(), ...old.keys()])].flatMap((path) => {
    const was = old.get(path);
    const is = next.get(path);
    if (isDeepStrictEqual(was, is)) return [];
    const words = ruleWordsOf(path);
    const isPercent = words.isPercent ?? percentages.includes(path.toLowerCase());
    const direction = directionOf(was, is);
    const texts = {
      before: textOf(was, isPercent),
      after: textOf(is, isPercent) + differenceOf(was, is),
    };
    if (texts.before === texts.after && direction === undefined) return [];
    return { label: words.label, ...texts, consequence: (direction && words[direction]) ?? null };
  });
}

/** The words of a plan that changes definitions. A subscriber is told of their own index alone. */
export function describedChanges(
  all: readonly IndexChanges[],
  describe: (each: IndexChanges) => string,
) {
  const summaries = new Map(all.map((each) => [each.index, describe(each)]));
  const alike = [...groupBy(summaries, ([, text]) => text)];
  const summary = alike.map(([text, entries]) =>
    alike.length === 1 ? text : `${entries.map(([index]) => index).join(', ')}: ${text}`,
  );
  return { summary: summary.join(' '), summaries, changes: all };
}

/** "From 2024-07-01 this changes: yearly decrement 5% → 0.5%. Less is deducted…" */
export function sentencesOf(from: string, changes: readonly RuleChange[]): string {
  if (changes.length === 0) return `From ${from} only others of its family change.`;
  const pairs = changes.map(({ label, before, after }) => `${label} ${before} → ${after}`);
  const consequences = new Set(changes.flatMap(({ consequence }) => consequence ?? []));
  const subject = changes.length === 1 ? 'this changes' : 'these change';
  return [`From ${from} ${subject}: ${pairs.join('; ')}.`, ...consequences].join(' ');
}

/** A list of plain values is one value. */
function leavesOf(value: unknown, keys: readonly string[] = []): [string, unknown][] {
  const entries = entriesOf(value);
  if (entries) return entries.flatMap(([key, item]) => leavesOf(item, [...keys, String(key)]));
  if (value === undefined) return [];
  return [[keys.join('.'), value instanceof Set ? [...value] : value]];
}

function entriesOf(value: unknown): [unknown, unknown][] | undefined {
  if (value instanceof Map) return [...(value as Map<unknown, unknown>)];
  const hasParts = isPlainObject(value) || (Array.isArray(value) && value.some(isPlainObject));
  return hasParts ? Object.entries(value) : undefined;
}

function directionOf(was: unknown, is: unknown): 'lower' | 'higher' | undefined {
  if (!Decimal.isDecimal(was) || !Decimal.isDecimal(is) || was.eq(is)) return undefined;
  return is.lt(was) ? 'lower' : 'higher';
}

function textOf(value: unknown, isPercent: boolean): string {
  if (Decimal.isDecimal(value)) return isPercent ? toPercent(value) : toText(value);
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  if (!Array.isArray(value) || value.length === 0) return 'none';
  if (value.length > MAX_SPELT_ENTRIES) return plural(value.length, 'entry', 'entries');
  return value.map((item) => textOf(item, isPercent)).join(', ');
}

function differenceOf(was: unknown, is: unknown): string {
  const [old = [], next = []] = [was, is].map((list) =>
    Array.isArray(list) ? list.map(String) : [],
  );
  if (Math.max(old.length, next.length) <= MAX_SPELT_ENTRIES) return '';
  const added = next.filter((item) => !old.includes(item));
  const dropped = old.filter((item) => !next.includes(item));
  const parts = [
    added.length > 0 && `adds ${added.join(', ')}`,
    dropped.length > 0 && `drops ${dropped.join(', ')}`,
  ].filter(Boolean);
  return ` (${parts.join(' and ') || 'in another order'})`;
}
