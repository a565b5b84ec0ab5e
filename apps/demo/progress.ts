import { type Reader, withConnection } from '#platform';
import { type CalendarDate, InputError } from '#values';

/** How far a demo has come. It is kept in the demo's database, which it also marks as one. */
export interface Progress {
  /** The last close at the first start. */
  readonly lastDay: CalendarDate;
  readonly stepsDone: number;
  readonly loadedThrough: CalendarDate;
}

// A schema of its own keeps the table out of the platform's migrations.
const CREATE = `
  CREATE SCHEMA demo;
  CREATE TABLE demo.progress (
    last_day date NOT NULL, steps_done integer NOT NULL, loaded_through date NOT NULL)`;

const SURVEY = `
  SELECT to_regclass('demo.progress') IS NOT NULL AS "isDemo", EXISTS (
    SELECT FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
    WHERE c.relkind IN ('r', 'p', 'm') AND n.nspname !~ '^(pg_|information_schema$)') AS "hasTables"`;

/** Marks an empty database as a demo's. Refuses, and leaves untouched, one that holds anything else. */
export function claimDatabase(url: string, place: string, lastDay: CalendarDate): Promise<void> {
  return withConnection(url, async (client) => {
    const [found] = (await client.query<{ isDemo: boolean; hasTables: boolean }>(SURVEY)).rows;
    if (found?.isDemo) return;
    if (found?.hasTables) {
      throw new InputError(
        `${place} holds data that is not a demo's, and simulated data could never be taken out again. ` +
          'Give the demo a place of its own, or use `indexdesk start`. Nothing was changed.',
      );
    }
    await client.query('BEGIN');
    await client.query(CREATE);
    await client.query('INSERT INTO demo.progress VALUES ($1, 0, $1)', [lastDay]);
    await client.query('COMMIT');
  });
}

export async function readProgress(reader: Reader): Promise<Progress> {
  const [progress] = await reader.query<Progress>(
    `SELECT last_day AS "lastDay", steps_done AS "stepsDone", loaded_through AS "loadedThrough"
     FROM demo.progress`,
  );
  if (!progress) throw new InputError('the demo has lost its record of progress. Start a new one.');
  return progress;
}

export async function saveProgress(reader: Reader, change: Partial<Progress>): Promise<void> {
  await reader.query(
    `UPDATE demo.progress
     SET steps_done = coalesce($1, steps_done), loaded_through = coalesce($2, loaded_through)`,
    [change.stepsDone, change.loadedThrough],
  );
}
