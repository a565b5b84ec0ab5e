import { Injectable } from '@nestjs/common';
import type { AuditEvent, Transaction } from '#platform';

export { type Actor, type AuditEvent, type AuditRecord, SYSTEM } from '#platform';

/** Writes the hash-chained record of every change. */
@Injectable()
export class Audit {
  /** The entry commits with the change that it records, or not at all. */
  record(tx: Transaction, event: AuditEvent): void {
    tx.audit(event);
  }
}
