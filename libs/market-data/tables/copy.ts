import { pipeline } from 'node:stream/promises';
import { from as copyFrom } from 'pg-copy-streams';
import type { Transaction } from '#platform';

export type Cell = string | number | boolean | null | undefined;

export const NULL_CELL = '\\N';

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };

/** One row in COPY's text format. */
export function lineOf(cells: readonly Cell[]): string {
  const texts = cells.map((cell) => {
    if (cell === null || cell === undefined) return NULL_CELL;
    return String(cell).replace(/[\\\t\n\r]/g, (character) => ESCAPES[character] ?? character);
  });
  return `${texts.join('\t')}\n`;
}

/** Text leaves the heap in pieces of this length, before the collector takes it for long-lived. */
const PIECE_LENGTH = 16_384;

export function bytesOf(lines: Iterable<string>): Buffer {
  const pieces: Buffer[] = [];
  let text = '';
  for (const line of lines) {
    text += line;
    if (text.length < PIECE_LENGTH) continue;
    pieces.push(Buffer.from(text));
    text = '';
  }
  return Buffer.concat([...pieces, Buffer.from(text)]);
}

/** `target` is a table and its columns, and never a user's text. */
export async function copyInto(
  tx: Transaction,
  target: string,
  lines: Iterable<string> | Buffer,
): Promise<void> {
  const bytes = Buffer.isBuffer(lines) ? lines : bytesOf(lines);
  if (bytes.length === 0) return;
  await pipeline([bytes], tx.client.query(copyFrom(`COPY ${target} FROM STDIN`)));
}
