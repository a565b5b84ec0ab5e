import { createHash } from 'node:crypto';
import { ConflictError } from '#platform';

/** Passes a stored file on, and throws at its end if it is not the one that was stored. */
export async function* intactBytes(chunks: AsyncIterable<Buffer>, sha256: string) {
  const hash = createHash('sha256');
  for await (const bytes of chunks) {
    hash.update(bytes);
    yield bytes;
  }
  if (hash.digest('hex') === sha256) return;
  throw new ConflictError(
    `the stored file ${sha256} has been altered, and no longer has that SHA-256`,
  );
}

export async function isIntact(chunks: AsyncIterable<Buffer>, sha256: string): Promise<boolean> {
  const hash = createHash('sha256');
  for await (const bytes of chunks) hash.update(bytes);
  return hash.digest('hex') === sha256;
}
