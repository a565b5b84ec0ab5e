import { hasValidSignature, signedHeadOf } from '#audit';
import type { Reader } from '#platform';
import { Mismatch, type Tally } from './findings.js';

const HELD = 'SELECT hash FROM audit_entries WHERE hash IN (SELECT hash FROM signed_heads)';

/** Each head that the platform has signed is still in the log. `reader` must see one snapshot. */
export async function checkSignedHeads(reader: Reader, tally: Tally): Promise<void> {
  const held = new Set((await reader.query<{ hash: string }>(HELD)).map(({ hash }) => hash));
  for (const row of await reader.prisma.signedHead.findMany({ orderBy: { id: 'asc' } })) {
    const head = signedHeadOf(row);
    const name = `the head signed at ${head.signedAt}`;
    if (!hasValidSignature(head)) throw new Mismatch(`${name} does not match its signature`);
    if (!held.has(head.hash)) {
      throw new Mismatch(`no entry has ${name}, so the log was cut short or written anew`);
    }
    tally.signedHeads++;
  }
}
