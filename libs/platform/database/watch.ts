import type pg from 'pg';
import { messageOf } from '#values';
import type { Log } from '../log.js';
import { openPool, SESSION_PREFIX } from './connection.js';

/** A process is silent when it has missed this many of its own rounds. */
const ROUNDS_OF_SILENCE = 6;

// Finding the blockers is costly, so it is done only when some process is silent.
const END_SILENT = `
  WITH sessions AS MATERIALIZED (
    SELECT * FROM pg_stat_activity WHERE datname = current_database()),
  silent AS MATERIALIZED (
    SELECT application_name, array_agg(pid) AS pids FROM sessions
    WHERE starts_with(application_name, $1) AND usename = session_user
    GROUP BY application_name HAVING max(query_start) < now() - $2 * interval '1 millisecond'),
  blocking AS MATERIALIZED (
    SELECT * FROM silent WHERE EXISTS (
      SELECT FROM sessions waiter
      WHERE waiter.wait_event_type = 'Lock' AND waiter.application_name <> silent.application_name
        AND pg_blocking_pids(waiter.pid) && silent.pids))
  SELECT application_name AS name, pg_terminate_backend(pid)
  FROM blocking JOIN sessions USING (application_name) WHERE xact_start IS NOT NULL`;

/**
 * A process that is frozen, or whose machine has gone, leaves its transactions open, and their locks
 * would stop every import and publication. So each process regularly ends the transactions of any
 * that has fallen silent and is in another's way. Asking is also how it shows that it is alive.
 *
 * PostgreSQL's own timeout for idle transactions would not do: it would end a long calculation in a
 * healthy process, and miss one that froze in the middle of a COPY.
 */
export class Watch {
  /** A connection of its own, because all those of the pool may be waiting for the lock. */
  private readonly pool: pg.Pool;
  private readonly timer: NodeJS.Timeout;
  private isAsking = false;

  constructor(
    connection: pg.ClientConfig,
    private readonly silenceMs: number,
    private readonly log: Log,
  ) {
    const settings = { max: 1, idleTimeoutMillis: 0, allowExitOnIdle: true };
    this.pool = openPool({ ...connection, ...settings }).on('error', () => undefined);
    this.timer = setInterval(() => void this.round(), silenceMs / ROUNDS_OF_SILENCE).unref();
  }

  async stop(): Promise<void> {
    clearInterval(this.timer);
    await this.pool.end();
  }

  private async round(): Promise<void> {
    if (this.isAsking) return;
    this.isAsking = true;
    try {
      const values = [SESSION_PREFIX, this.silenceMs];
      const { rows } = await this.pool.query<{ name: string }>(END_SILENT, values);
      for (const name of new Set(rows.map((row) => row.name))) {
        this.log.warn('Ended the transactions of a silent process', { process: name });
      }
    } catch (error) {
      this.log.warn(`The database could not be watched: ${messageOf(error)}`);
    } finally {
      this.isAsking = false;
    }
  }
}
