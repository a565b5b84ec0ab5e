import pg from 'pg';
import { connectionOptions } from '#platform';
import { eventually } from '../../support/client.js';

/** Keeps writers out of a table, so that a fault finds a transaction half done, every time. */
export async function closeGate(site, table) {
  const client = new pg.Client(connectionOptions(site.databaseUrl)).on('error', () => undefined);
  await client.connect();
  await client.query(`BEGIN; LOCK TABLE ${table} IN SHARE MODE`);
  const sessions = async (column, condition) => {
    // A transaction would otherwise go on seeing the sessions as it first saw them.
    await client.query('SELECT pg_stat_clear_snapshot()');
    const sql = `SELECT ${column} AS value FROM pg_stat_activity WHERE ${condition}`;
    return (await client.query(sql)).rows.map(({ value }) => value);
  };
  return {
    /** Ends every session but the gate's. */
    expelOthers: () =>
      eventually(async () => {
        const isOther = `backend_type = 'client backend' AND pid <> pg_backend_pid()`;
        expect(await sessions('pg_terminate_backend(pid)', isOther)).toEqual([]);
      }),
    /** The process whose transaction has come to the gate. */
    caught: () =>
      eventually(async () => {
        const isAtGate = `wait_event_type = 'Lock' AND pg_backend_pid() = ANY(pg_blocking_pids(pid))`;
        const names = await sessions('application_name', isAtGate);
        const isCaught = ({ pid }) => names.some((name) => name.includes(` ${pid} `));
        const server = [...site.running].find(isCaught);
        if (!server) throw new Error(`No work has come to the table ${table}`);
        return server;
      }),
    open: () => client.end(),
  };
}
