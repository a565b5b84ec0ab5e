import type { StoredLevel } from '#calculation';
import type { Reader } from '#platform';
import type { Feed, FeedEvent } from '#publication';
import { changedLeaves } from '../leaves.js';

const CHUNK_EVENTS = 2000;

/** Something stored is not what it should be. It ends the check of its part. */
export class Mismatch extends Error {
  override readonly name = 'Mismatch';
}

export interface Difference {
  readonly part: string;
  readonly message: string;
}

/** How many of each were found sound. */
export type Tally = ReturnType<typeof newTally>;

export function newTally() {
  return {
    indices: 0,
    calculations: 0,
    levels: 0,
    states: 0,
    files: 0,
    batches: 0,
    uploads: 0,
    auditEntries: 0,
    feedEvents: 0,
    sealedTables: 0,
    signedHeads: 0,
  };
}

export interface Progress {
  readonly tally: Tally;
  onDay(date: string): void;
}

export const nameOf = ({ date, version }: StoredLevel) => `${date}, version ${version}`;

/** Throws for the first scalar in which two JSON values differ. `witness` ends in a verb. */
export function expectSame(
  what: string,
  stored: unknown,
  witness: string,
  expected: unknown,
): void {
  const [first] = changedLeaves(stored, expected);
  if (!first) return;
  const { name, before, after } = first;
  throw new Mismatch(
    `${what}${name && ` ${name}`} is stored as ${before ?? 'nothing'}, but ${witness} ${after ?? 'nothing'}`,
  );
}

/** The members of `source` that `model` has too. */
export function partLike(model: object, source: Readonly<Record<string, unknown>>) {
  return Object.fromEntries(Object.keys(model).map((key) => [key, source[key]]));
}

export async function* feedEvents(
  feed: Feed,
  reader: Reader,
  index?: string,
): AsyncGenerator<FeedEvent, void> {
  for (let after = 0; ;) {
    const events = await feed.after(reader, after, CHUNK_EVENTS, index ? [index] : undefined);
    yield* events;
    if (events.length < CHUNK_EVENTS) return;
    after = Number(events.at(-1)?.cursor);
  }
}
