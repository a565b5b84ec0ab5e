import { Injectable } from '@nestjs/common';
import {
  type AuditRecord,
  chainHash,
  Database,
  numberAfter,
  type Page,
  pageOf,
  type PageRequest,
  type Reader,
  type Rows,
} from '#platform';
import type { Instant } from '#values';

const CHUNK_ENTRIES = 2000;

export interface AuditFilter {
  readonly actor?: string | undefined;
  /** An action, or its beginning: `index.` finds all that happened to indices. */
  readonly action?: string | undefined;
  readonly subject?: string | undefined;
  readonly text?: string | undefined;
  readonly from?: Instant | undefined;
  readonly to?: Instant | undefined;
}

export interface AuditVerification {
  readonly intact: boolean;
  /** How many entries were found sound, and the hash of the last of them. */
  readonly entries: number;
  readonly head: string;
  readonly firstBroken?: { readonly seq: number; readonly cause: string };
}

/** Reads the audit log. */
@Injectable()
export class AuditTrail {
  constructor(private readonly database: Database) {}

  /** Newest first, and without their seals. */
  async search(filter: AuditFilter & PageRequest): Promise<Page<AuditRecord & { hash: string }>> {
    const where = { ...whereOf(filter), seq: { lt: numberAfter(filter) } };
    const read = (take: number) =>
      this.database.prisma.auditEntry.findMany({ where, orderBy: { seq: 'desc' }, take });
    const { items, next } = await pageOf(filter, read, ({ seq }) => seq);
    const shown = items.map((row) => {
      const { seq, at, actor, action, subject, details } = recordOf(row);
      return { seq, at, actor, action, subject, details, hash: row.hash };
    });
    return { items: shown, next };
  }

  /** Oldest first, as stored. */
  async *entries(
    filter: AuditFilter = {},
    reader: Reader = this.database,
  ): AsyncGenerator<Rows.AuditEntry, void> {
    for (let after: number | undefined = 0; after !== undefined;) {
      const rows: Rows.AuditEntry[] = await reader.prisma.auditEntry.findMany({
        where: { ...whereOf(filter), seq: { gt: after } },
        orderBy: { seq: 'asc' },
        take: CHUNK_ENTRIES,
      });
      yield* rows;
      after = rows[CHUNK_ENTRIES - 1]?.seq;
    }
  }

  async verify(): Promise<AuditVerification> {
    let entries = 0;
    let head = '';
    for await (const row of this.entries()) {
      const seq = entries + 1;
      const cause = faultOf(row, seq, head);
      if (cause) return { intact: false, entries, head, firstBroken: { seq, cause } };
      [entries, head] = [seq, row.hash];
    }
    return { intact: true, entries, head };
  }
}

export function recordOf({ entry }: Pick<Rows.AuditEntry, 'entry'>): AuditRecord {
  return JSON.parse(entry) as AuditRecord;
}

function faultOf(row: Rows.AuditEntry, seq: number, previousHash: string): string | undefined {
  if (row.seq !== seq) return 'the entry is missing';
  if (row.hash !== chainHash(previousHash, row.entry)) {
    return 'its hash does not follow from its text and the entry before it';
  }
  const { at, actor, action, subject } = row;
  const columns = JSON.stringify({ seq, at, actor, action, subject });
  return row.entry.startsWith(`${columns.slice(0, -1)},`)
    ? undefined
    : 'its columns differ from the text that was hashed';
}

function whereOf({ actor, action, subject, text, from, to }: AuditFilter) {
  const timestamp = (instant?: Instant) => (instant === undefined ? undefined : new Date(instant));
  const literally = (pattern?: string) => pattern?.replace(/[\\%_]/g, '\\$&');
  return {
    actor,
    subject,
    action: { startsWith: literally(action) },
    entry: text ? { contains: literally(text), mode: 'insensitive' as const } : undefined,
    at: { gte: timestamp(from), lte: timestamp(to) },
  };
}
