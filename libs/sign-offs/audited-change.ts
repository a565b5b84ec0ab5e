import type { AuditEvent, AuditRecord } from '#audit';
import type { Reader } from '#platform';
import type { JsonObject } from '#values';
import { effectOf } from './effect.js';
import type { ControlledChange, PreviewedEntry, SigningRole } from './sign-off.js';

/** Names a change that always needs a second person. */
export interface Controlled {
  readonly role: SigningRole;
  readonly summary: string;
}

const MADE_UP_ID = /^(\d+|[0-9a-f-]{36})$/;

const LAST_OF_KIND = `SELECT entry FROM audit_entries WHERE subject = $1 AND action = $2
  ORDER BY seq DESC LIMIT 1`;

/**
 * Previews a change by the audit entries that it would write. Its effect has changed when it would write
 * others, or when their subject has changed meanwhile. So their details must hold no new id or time.
 */
export async function auditedChange(
  reader: Reader,
  { role, summary }: Controlled,
  events: readonly AuditEvent[],
): Promise<ControlledChange> {
  const entries: PreviewedEntry[] = [];
  const effects: [action: string, details: JsonObject, lastSeq: number | null][] = [];
  for (const { action, subject, details = {} } of events) {
    const [row] = await reader.query<{ entry: string }>(LAST_OF_KIND, [subject, action]);
    const last = row && (JSON.parse(row.entry) as AuditRecord);
    entries.push({ action, subject, details, previous: last?.details ?? null });
    effects.push([action, details, last?.seq ?? null]);
  }
  const [first] = entries;
  return {
    role,
    summary: first ? `${summary}: ${labelOf(first)}` : summary,
    preview: { changes: [], entries },
    effect: effectOf(effects),
  };
}

/** A subject is `kind:id`. An id that the database made up tells a reader nothing. */
function labelOf({ subject, details }: PreviewedEntry): string {
  const id = subject.slice(subject.indexOf(':') + 1);
  const name = details.name ?? details.origin;
  return MADE_UP_ID.test(id) && typeof name === 'string' ? name : id;
}
