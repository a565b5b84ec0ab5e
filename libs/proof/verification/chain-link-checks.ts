import type { AuditRecord } from '#audit';
import {
  type Calculator,
  type ChainLink,
  chainLink,
  daysOf,
  type Replayer,
  type StoredLevel,
} from '#calculation';
import type { CalculatedDay } from '#engines';
import { type Reader, sha256 } from '#platform';
import { required } from '#values';
import { expectSame, Mismatch, nameOf, partLike } from './findings.js';

interface Replaying {
  readonly reader: Reader;
  readonly calculator: Calculator;
  readonly replayer: Replayer;
}

/** Each chain link is what the recalculation that it pins gives, and is on the audit log. */
export async function checkChainLinks(
  replaying: Replaying,
  links: readonly ChainLink[],
  levels: readonly StoredLevel[],
  entries: readonly AuditRecord[],
): Promise<void> {
  const audited = entries.filter(({ action }) => action === 'index.chain-linked').values();
  for (const link of links) {
    const level = required(
      levels.find(({ id }) => id === link.levelId),
      'the level of a link',
    );
    const what = `${nameOf(level)}: its chain link's`;
    expectSame(what, link.checkpoint, 'its inputs give', await replay(replaying, link, level));
    const { value: entry } = audited.next();
    if (!entry) throw new Mismatch(`${nameOf(level)}: its chain link has no audit entry`);
    const { date, version } = level;
    const stored = { date, version, sha256: sha256(JSON.stringify(link.checkpoint)) };
    expectSame(what, stored, `audit entry ${entry.seq} says`, partLike(stored, entry.details));
  }
  for (const { seq } of audited) {
    throw new Mismatch(`audit entry ${seq} records a chain link that is gone`);
  }
}

async function replay(
  { reader, calculator, replayer }: Replaying,
  { pins, checkpoint }: ChainLink,
  level: StoredLevel,
) {
  const prepared = await calculator.prepare(reader, pins, level.date);
  let corrected: CalculatedDay | undefined;
  for await (const day of daysOf(prepared)) corrected = day;
  if (!corrected) throw new Mismatch(`${nameOf(level)}: the pins of its chain link give no day`);
  const { day: published } = await replayer.replay(reader, level);
  return chainLink(prepared.definition, published, corrected, checkpoint.chainLink?.cause ?? '');
}
