import { Injectable } from '@nestjs/common';
import { Clock, sha256, type Transaction } from '#platform';
import type { JsonObject } from '#values';

/** Who did something: a user's email address, or `SYSTEM`. */
export type Actor = string;

export const SYSTEM: Actor = 'system';

export interface AuditEvent {
  readonly actor: Actor;
  /** `noun.verb`, such as `index.launched`. */
  readonly action: string;
  /** `kind:id`, such as `index:DEFENDER`. */
  readonly subject: string;
  readonly details?: JsonObject;
}

/** What was hashed. */
export interface AuditRecord extends Required<AuditEvent> {
  readonly seq: number;
  readonly at: string;
}

export function chainHash(previousHash: string, entry: string): string {
  return sha256(previousHash + entry);
}

/** Writes the hash-chained record of every change. */
@Injectable()
export class Audit {
  constructor(private readonly clock: Clock) {}

  /** The entry commits with the change that it records, or not at all. */
  record(tx: Transaction, { actor, action, subject, details = {} }: AuditEvent): void {
    tx.appendToLedger(async () => {
      const [last = { seq: 0, hash: '' }] = await tx.query<{ seq: number; hash: string }>(
        'SELECT seq, hash FROM audit_entries ORDER BY seq DESC LIMIT $1',
        [1],
      );
      const seq = last.seq + 1;
      const at = this.clock.timestamp().toISOString();
      const record: AuditRecord = { seq, at, actor, action, subject, details };
      const entry = JSON.stringify(record);
      await tx.query(
        `INSERT INTO audit_entries (seq, at, actor, action, subject, entry, hash)
         VALUES ($1, $2, $3, $4, $5, $6, $7)`,
        [seq, at, actor, action, subject, entry, chainHash(last.hash, entry)],
      );
    });
  }
}
