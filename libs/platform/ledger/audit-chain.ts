import { type JsonObject, slicesOf } from '#values';
import type { Clock } from '../clock.js';
import type { Sql } from '../database/reader.js';
import { sha256 } from '../hash.js';

/** Who did something: a user's email address, or `SYSTEM`. */
export type Actor = string;

export const SYSTEM: Actor = 'system';

/** More than this go on in further entries. */
export const MAX_SEALS_PER_ENTRY = 1000;

const ENTRIES_PER_INSERT = 100;

export interface AuditEvent {
  readonly actor: Actor;
  /** `noun.verb`, such as `index.launched`. */
  readonly action: string;
  /** `kind:id`, such as `index:DEFENDER`. */
  readonly subject: string;
  readonly details?: JsonObject;
}

/**
 * The digest of a row, or of a batch's rows in one table, before and after a change. Null is no row.
 * `before` is what keeps a later, proper change from covering up an alteration.
 */
export type Seal = readonly [
  table: string,
  key: string,
  before: string | null,
  after: string | null,
];

/** What was hashed. */
export interface AuditRecord extends Required<AuditEvent> {
  readonly seq: number;
  readonly at: string;
  readonly seals?: readonly Seal[];
}

/** Carries the seals for which there is no other entry. */
const SEALING: AuditEvent = { actor: SYSTEM, action: 'record.sealed', subject: 'record:rows' };

/**
 * Every seal in the log. Only an entry with seals ends in `]}`, and they are cut from its text because
 * PostgreSQL cannot parse all that JSON allows in `details`.
 */
export const SEALS_SQL = `
  SELECT a.seq, s.position, s.seal->>0 AS "table", s.seal->>1 AS key,
    s.seal->>2 AS before, s.seal->>3 AS after
  FROM audit_entries a,
    jsonb_array_elements(left(split_part(a.entry, ',"seals":', -1), -1)::jsonb)
      WITH ORDINALITY s(seal, position)
  WHERE a.entry LIKE '%]}'`;

const INSERT = `INSERT INTO audit_entries (seq, at, actor, action, subject, entry, hash)
  SELECT * FROM unnest($1::bigint[], $2::timestamptz[], $3::text[], $4::text[], $5::text[],
    $6::text[], $7::text[])`;
const INSERTED = ['seq', 'at', 'actor', 'action', 'subject', 'entry', 'hash'] as const;

export function chainHash(previousHash: string, entry: string): string {
  return sha256(previousHash + entry);
}

/** The latest entry's number and hash. An empty log has 0 and no hash. */
export async function chainHead(sql: Sql): Promise<{ seq: number; hash: string }> {
  const [last] = await sql.query<{ seq: number; hash: string }>(
    'SELECT seq, hash FROM audit_entries ORDER BY seq DESC LIMIT $1',
    [1],
  );
  return last ?? { seq: 0, hash: '' };
}

/** Writes an entry for each event, with the seals in the first. The caller holds the ledger's lock. */
export async function appendToChain(
  sql: Sql,
  clock: Clock,
  events: readonly AuditEvent[],
  seals: readonly Seal[] = [],
): Promise<void> {
  const count = Math.max(events.length, Math.ceil(seals.length / MAX_SEALS_PER_ENTRY));
  if (count === 0) return;
  let { seq, hash } = await chainHead(sql);
  const rows: Record<(typeof INSERTED)[number], string | number>[] = [];
  for (let position = 0; position < count; position++) {
    const { actor, action, subject, details = {} } = events[position] ?? SEALING;
    const own = seals.slice(position * MAX_SEALS_PER_ENTRY, (position + 1) * MAX_SEALS_PER_ENTRY);
    const at = clock.timestamp().toISOString();
    seq++;
    const record: AuditRecord = { seq, at, actor, action, subject, details };
    const entry = JSON.stringify(own.length > 0 ? { ...record, seals: own } : record);
    hash = chainHash(hash, entry);
    rows.push({ seq, at, actor, action, subject, entry, hash });
  }
  for (const some of slicesOf(rows, ENTRIES_PER_INSERT)) {
    const columns = INSERTED.map((name) => some.map((row) => row[name]));
    await sql.query(INSERT, columns);
  }
}
