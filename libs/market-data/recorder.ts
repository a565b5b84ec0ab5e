import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import type { CalendarDay } from '#calendars';
import type { CorporateAction, RebalanceFile } from '#facts';
import { Database, Hooks, type Reader, type Transaction } from '#platform';
import type { CalendarDate, JsonObject } from '#values';
import { Batches, type NewBatch } from './batches.js';
import { FactStore } from './fact-store.js';
import { type BatchSink, BatchWriter } from './writing/batch-sink.js';
import { type Correction, Draft } from './writing/draft.js';

/** What came of a batch. The counts are of values. */
export interface Recorded {
  readonly batch: number;
  readonly added: number;
  readonly unchanged: number;
  readonly corrected: number;
  readonly withdrawn: number;
  readonly held: number;
  /** The first of the corrections and withdrawals. */
  readonly corrections: readonly Correction[];
  readonly warnings: readonly string[];
  readonly impact: readonly JsonObject[];
}

/** A batch whose facts are written and not yet committed. The lists are of those added or changed. */
export interface WrittenBatch {
  readonly batch: number;
  readonly kind: NewBatch['kind'];
  readonly actor: Actor;
  readonly reason?: string | undefined;
  readonly isDryRun: boolean;
  readonly rebalanceFiles: RebalanceFile[];
  readonly actions: CorporateAction[];
  readonly calendarDays: CalendarDay[];
}

export interface Findings {
  readonly warnings?: readonly string[];
  readonly impact?: readonly JsonObject[];
}

export interface PriceUse {
  readonly symbol: string;
  /** The earliest last-published day of the live indices that use the symbol. */
  readonly liveAfter: CalendarDate | undefined;
}

type Write = (sink: BatchSink) => Promise<void> | void;

/** The one path by which facts are written. */
@Injectable()
export class Recorder {
  /** Run before the commit, in dry runs too, unless nothing changed. One that throws refuses it. */
  readonly checks = new Hooks<[tx: Transaction, written: WrittenBatch], Findings | undefined>();
  /** Which of these symbols some index uses as a price. */
  readonly priceUsers = new Hooks<[reader: Reader, symbols: readonly string[]], PriceUse[]>();

  constructor(
    private readonly database: Database,
    private readonly batches: Batches,
    private readonly store: FactStore,
    private readonly audit: Audit,
  ) {}

  /** Runs `work` in a transaction, which a dry run rolls back. */
  transact<T>(isDryRun: boolean | undefined, work: (tx: Transaction) => Promise<T>): Promise<T> {
    return isDryRun ? this.database.rehearse(work) : this.database.transaction(work);
  }

  /** `details` go into the audit entry. */
  async record(
    tx: Transaction,
    newBatch: NewBatch,
    write: Write,
    details: JsonObject = {},
  ): Promise<Recorded> {
    const { kind, name, actor, reason, isDryRun } = newBatch;
    const batch = await this.batches.open(tx, newBatch);
    const draft = new Draft(tx, batch);
    const writer = new BatchWriter(draft, kind);
    await writer.take(write);
    writer.observations.noteChanges();
    await draft.changes.write(tx, batch);
    if (!isDryRun) await writer.analyze();
    const findings = draft.changes.isEmpty ? [] : await this.check(draft, newBatch, writer);
    const counts = { ...draft.counts, held: 0 };
    this.audit.record(tx, {
      actor,
      action: AUDIT_ACTIONS[kind],
      subject: `batch:${batch}`,
      details: { name, reason, ...counts, ...details },
    });
    return {
      batch,
      ...counts,
      corrections: draft.corrections,
      warnings: [...draft.warnings, ...findings.flatMap((each) => each?.warnings ?? [])],
      impact: findings.flatMap((each) => each?.impact ?? []),
    };
  }

  private async check({ tx, batch }: Draft, newBatch: NewBatch, writer: BatchWriter) {
    const { kind, actor, reason, isDryRun = false } = newBatch;
    if (writer.calendarDays.written.length > 0) {
      // Building a calendar of one's own refuses one that lacks its zone or its closing time.
      const calendars = await this.store.calendars(tx, batch);
      for (const name of calendars.names()) calendars.get(name);
    }
    return this.checks.run(tx, {
      batch,
      kind,
      actor,
      reason,
      isDryRun,
      rebalanceFiles: writer.rebalanceFiles.records,
      actions: writer.actions.records,
      calendarDays: writer.calendarDays.records,
    });
  }
}

const AUDIT_ACTIONS: Record<NewBatch['kind'], string> = {
  import: 'data.imported',
  entry: 'data.entered',
  withdrawal: 'data.withdrawn',
  release: 'data.released',
  decision: 'data.decided',
};
