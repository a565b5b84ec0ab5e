import {
  assertSchemaCompatibility,
  DEFAULT_SCHEMA,
  LATEST_SCHEMA_VERSION,
  type PgQueryable,
  runMigrations,
} from 'bullmq';
import type pg from 'pg';
import { InputError, required } from '#values';

interface Rights {
  readonly role: string;
  readonly database: string;
  readonly mayCreateSchema: boolean;
  /** Null if there is no such schema. */
  readonly mayUseSchema: boolean | null;
  readonly hasTables: boolean;
}

const RIGHTS = `
  SELECT quote_ident(current_user) AS role, quote_ident(current_database()) AS database,
    has_database_privilege(current_database(), 'CREATE') AS "mayCreateSchema",
    has_schema_privilege(n.oid, 'USAGE') AND has_schema_privilege(n.oid, 'CREATE') AS "mayUseSchema",
    EXISTS (SELECT FROM pg_class WHERE relnamespace = n.oid AND relname = 'migration') AS "hasTables"
  FROM (SELECT) AS one LEFT JOIN pg_namespace n ON n.nspname = $1`;

/** Makes or migrates the queue's schema. A role that owns the schema needs no right on the database. */
export async function migrateQueue(client: pg.ClientBase): Promise<void> {
  const { rows } = await client.query<Rights>(RIGHTS, [DEFAULT_SCHEMA]);
  const rights = required(rows[0], "the role's rights");
  refuseWithout(rights);
  if (rights.hasTables && (await assertSchemaCompatibility(client)) >= LATEST_SCHEMA_VERSION)
    return;
  await runMigrations(rights.mayUseSchema ? withoutCreateSchema(client) : client);
}

function refuseWithout({ role, database, mayCreateSchema, mayUseSchema }: Rights): void {
  const isMissing = mayUseSchema === null;
  if (isMissing ? mayCreateSchema : mayUseSchema) return;
  const remedy = isMissing
    ? `"CREATE SCHEMA ${DEFAULT_SCHEMA} AUTHORIZATION ${role}" or "GRANT CREATE ON DATABASE ${database} TO ${role}"`
    : `"DROP SCHEMA ${DEFAULT_SCHEMA} CASCADE; CREATE SCHEMA ${DEFAULT_SCHEMA} AUTHORIZATION ${role}", which loses no work`;
  throw new InputError(
    `the job queue needs the schema ${DEFAULT_SCHEMA}, and the role ${role} has no permission for it. ` +
      `Have the database's owner run ${remedy}, or set REDIS_URL.`,
  );
}

/** PostgreSQL wants the right to create a schema even for IF NOT EXISTS, which BullMQ always runs. */
function withoutCreateSchema(client: PgQueryable): PgQueryable {
  return {
    query: (text, values) => client.query(text.startsWith('CREATE SCHEMA') ? '' : text, values),
  };
}
