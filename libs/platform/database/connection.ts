import { randomBytes } from 'node:crypto';
import pg from 'pg';

const { DATE, INT8 } = pg.types.builtins;

/** A date stays text, because a JavaScript `Date` would move it into the process's zone. */
const types = new pg.TypeOverrides();
types.setTypeParser(DATE, (text) => text);
types.setTypeParser(INT8, Number);

/** Prisma's adapter stores instants wrongly in any zone but UTC, and does not notice. */
export function connectionOptions(url: string): pg.ClientConfig {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  const given = parsed?.searchParams.get('options') ?? '';
  // Options in the address would take the place of ours.
  if (given) parsed?.searchParams.delete('options');
  return {
    connectionString: given ? parsed?.href : url,
    options: `${given} -c TimeZone=UTC -c DateStyle=ISO -c jit=off`.trim(),
    connectionTimeoutMillis: 30_000,
    keepAlive: true,
    // The system would take two hours to notice that the server's machine has gone.
    keepAliveInitialDelayMillis: 10_000,
    types,
  };
}

export const SESSION_PREFIX = 'indexdesk process ';

/** Options whose connections share a name, by which `pg_stat_activity` shows whose they are. */
export function namedConnectionOptions(url: string): pg.ClientConfig {
  const name = `${SESSION_PREFIX}${process.pid} ${randomBytes(6).toString('hex')}`;
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  const isNamed = parsed?.searchParams.has('application_name');
  if (isNamed) parsed?.searchParams.delete('application_name');
  return { ...connectionOptions(isNamed && parsed ? parsed.href : url), application_name: name };
}

/**
 * A connection can end before whoever takes it from a pool listens for errors, and an error that nobody
 * hears would end the process. Nothing is lost by ignoring it: the next query fails too.
 */
export class QuietClient extends pg.Client {
  constructor(options?: pg.ClientConfig) {
    super(options);
    this.on('error', () => undefined);
  }
}

/** Runs `work` on a connection of its own. */
export async function withConnection<T>(
  url: string,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = new QuietClient(connectionOptions(url));
  try {
    await client.connect();
    return await work(client);
  } finally {
    await client.end();
  }
}
