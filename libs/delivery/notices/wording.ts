import { oneLine } from '#mail';
import { groupBy, plural } from '#values';
import { type Item, type Topic, TOPIC_RULES } from './topics.js';

const MAX_PARAGRAPHS = 100;
const MAX_NAMED_INDICES = 20;
const MAX_SUBJECT_LENGTH = 150;

/** The words of a notice. Items with the same text, as of one announcement, are said once. */
export function wordingOf(topic: Topic, items: readonly Item[], publicUrl: string | undefined) {
  const groups = [...groupBy(items, ({ text }) => text)];
  const paragraphs = groups.slice(0, MAX_PARAGRAPHS).map(([text, same]) => {
    const lines = linesOf(text, same);
    if (publicUrl) lines.push(`${publicUrl}${same[0]?.path ?? ''}`);
    // Only a paragraph's first line starts at the margin, so a user's text cannot pass for another.
    return lines.join('\n  ');
  });
  const unlisted = groups.length - paragraphs.length;
  if (unlisted > 0) paragraphs.push(`The console has ${plural(unlisted, 'more item')}.`);
  const [first] = groups;
  const subject =
    first && groups.length === 1
      ? oneLine(linesOf(...first)[0] ?? '', MAX_SUBJECT_LENGTH)
      : `${TOPIC_RULES[topic].heading} (${groups.length})`;
  return { subject, text: paragraphs.join('\n\n') };
}

function linesOf(text: string, items: readonly Item[]): string[] {
  const [first = '', ...rest] = text.split('\n').map((line) => oneLine(line));
  const ids = [...new Set(items.flatMap(({ index }) => index ?? []))];
  const isNamed = ids.every((id) => first.startsWith(`${id} `));
  return [isNamed ? first : `${listOf(ids)}: ${first}`, ...rest];
}

function listOf(ids: readonly string[]): string {
  const named = ids.slice(0, MAX_NAMED_INDICES).join(', ');
  const others = ids.length - MAX_NAMED_INDICES;
  return others > 0 ? `${named} and ${others} more` : named;
}
