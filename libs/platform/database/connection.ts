import { randomBytes } from 'node:crypto';
import pg from 'pg';
import { codeOf, READ_ONLY_CODE } from '../errors.js';

const { DATE, INT8 } = pg.types.builtins;

/** A date stays text, because a JavaScript `Date` would move it into the process's zone. */
const types = new pg.TypeOverrides();
types.setTypeParser(DATE, (text) => text);
types.setTypeParser(INT8, Number);

/**
 * Prisma's adapter stores instants wrongly in any zone but UTC, and does not notice. These are not
 * startup options, because PgBouncer refuses those, and `options` in the address would replace them.
 */
const SESSION_SETTINGS = `SET TimeZone = 'UTC'; SET DateStyle = ISO; SET jit = off`;

/** pg checks the certificate and the host's name in these modes too, but its next major version will not. */
const VERIFIED_SSL_MODES = ['prefer', 'require', 'verify-ca'];

export function connectionOptions(url: string): pg.ClientConfig {
  return {
    connectionString: withParameters(url, (parameters) => {
      const isVerified = VERIFIED_SSL_MODES.includes(parameters.get('sslmode') ?? '');
      if (isVerified && parameters.get('uselibpqcompat') !== 'true') {
        parameters.set('sslmode', 'verify-full');
      }
    }),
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
  const unnamed = withParameters(url, (parameters) => parameters.delete('application_name'));
  return { ...connectionOptions(unnamed), application_name: name };
}

/** The address of a Unix socket may have no host, which `URL` refuses. So only the query is parsed. */
function withParameters(url: string, change: (parameters: URLSearchParams) => void): string {
  const start = url.indexOf('?');
  if (start < 0) return url;
  const parameters = new URLSearchParams(url.slice(start));
  const before = parameters.toString();
  change(parameters);
  return parameters.toString() === before ? url : `${url.slice(0, start)}?${parameters.toString()}`;
}

class Client extends pg.Client {
  /** Whether the server has refused a write, as a primary does once it is demoted. */
  isReadOnly = false;

  constructor(options?: pg.ClientConfig) {
    super(options);
    // A connection can end before whoever takes it from a pool listens for errors, and an error that
    // nobody hears would end the process. Nothing is lost by ignoring it: the next query fails too.
    this.on('error', () => undefined);
    this.connection.on('errorMessage', (error: unknown) => {
      if (codeOf(error) === READ_ONLY_CODE) this.isReadOnly = true;
    });
  }
}

/** A pool whose connections have our settings, and then `moreSettings`, which is SQL. */
export function openPool(options: pg.PoolConfig, moreSettings = ''): pg.Pool {
  const onConnect = (client: pg.ClientBase): unknown =>
    client.query(`${SESSION_SETTINGS}; ${moreSettings}`);
  return new pg.Pool({ ...options, Client, onConnect }).on('release', (_, client) => {
    // A new connection may find the new primary. The pool drops one that is ending.
    if (client instanceof Client && client.isReadOnly) void client.end();
  });
}

/** Runs `work` on a connection of its own. */
export async function withConnection<T>(
  url: string,
  work: (client: pg.Client) => Promise<T>,
): Promise<T> {
  const client = new Client(connectionOptions(url));
  try {
    await client.connect();
    await client.query(SESSION_SETTINGS);
    return await work(client);
  } finally {
    await client.end();
  }
}
