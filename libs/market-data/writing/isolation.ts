/**
 * What a batch keeps out while it is read, checked and written. Whichever it is, the batch is made
 * visible under both locks, and starts again with more if something got in its way.
 *
 * - `none`: other batches are recorded and days are published meanwhile.
 * - `writers`: other batches wait, and days are published.
 * - `all`: both wait, so nothing can get in its way.
 */
export type Isolation = 'none' | 'writers' | 'all';

/** A smaller file is written so quickly that other batches may as well wait for it. */
const LARGE_FILE_BYTES = 256 * 1024;

/** A large file leaves one batch number free for each of these. That is dozens for each second it takes. */
const BYTES_PER_FREE_NUMBER = 16 * 1024;

/** Each class of sizes ends at this many times the one before. */
const SIZE_CLASS_RATIO = 16;

/** Those that are tried, in order, before `all`. */
export function isolationsFor(fileBytes: number): Isolation[] {
  return fileBytes < LARGE_FILE_BYTES ? ['writers'] : ['none', 'none', 'writers'];
}

/** How many numbers a batch leaves for those that will be recorded while it is written. */
export function headroomFor(isolation: Isolation, fileBytes: number): number {
  return isolation === 'none' ? Math.ceil(fileBytes / BYTES_PER_FREE_NUMBER) : 0;
}

/** Files of one class would overtake each other, so they take turns. */
export function sizeClassOf(fileBytes: number): number {
  let sizeClass = 0;
  for (let limit = LARGE_FILE_BYTES; fileBytes >= limit; limit *= SIZE_CLASS_RATIO) sizeClass++;
  return sizeClass;
}

/** What a batch was checked against has changed before it could be made visible. */
export class OvertakenError extends Error {}

/** A duplicate key and a deadlock, as pg and as Prisma report them: two batches wrote the same row. */
const COLLISIONS: unknown[] = ['23505', '40P01', 'P2002', 'P2034'];

export function wasOvertaken(error: unknown): boolean {
  if (error instanceof OvertakenError) return true;
  return error instanceof Error && 'code' in error && COLLISIONS.includes(error.code);
}
