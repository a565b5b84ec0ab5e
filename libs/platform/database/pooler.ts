import type pg from 'pg';
import { InputError } from '#values';
import { withConnection } from './connection.js';

const ROUNDS = 3;

/**
 * Settings, prepared statements and LISTEN all belong to a session. Two connections that are open at
 * once have a session each, unless a pooler in transaction mode deals the sessions out among them.
 */
export async function refuseTransactionPooling(databaseUrl: string): Promise<void> {
  const hasOwnSessions = await withConnection(databaseUrl, (first) =>
    withConnection(databaseUrl, async (second) => {
      const pairs = new Set<string>();
      for (let round = 0; round < ROUNDS; round++) {
        const sessions = [await sessionOf(first), await sessionOf(second)];
        if (sessions[0] === sessions[1]) return false;
        pairs.add(sessions.join());
      }
      return pairs.size === 1;
    }),
  );
  if (hasOwnSessions) return;
  throw new InputError(
    'DATABASE_URL leads to a pooler that shares sessions among its clients. ' +
      "Set PgBouncer's pool_mode to session, or connect to PostgreSQL directly.",
  );
}

async function sessionOf(client: pg.Client): Promise<number | undefined> {
  return (await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid')).rows[0]?.pid;
}
