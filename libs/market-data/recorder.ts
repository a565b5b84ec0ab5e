import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import type { CalendarDay } from '#calendars';
import type { CorporateAction, RebalanceFile } from '#facts';
import { Database, Hooks, type Reader, type Transaction } from '#platform';
import { type CalendarDate, dateOfDayNumber, earlierOf, type JsonObject } from '#values';
import { Batches, type NewBatch } from './batches.js';
import { FactStore } from './fact-store.js';
import { screenActions } from './screening/action-screen.js';
import type { Doubt } from './screening/holds.js';
import { warnOfLookAlikes, warnOfNewIdentities } from './screening/identities.js';
import { PriceScreen } from './screening/price-screen.js';
import { type PriceUse, PriceUses } from './screening/price-uses.js';
import { type BatchSink, BatchWriter } from './writing/batch-sink.js';
import { type Correction, Draft } from './writing/draft.js';
import type { Replacement } from './writing/record-writer.js';
import { writeUnconfirmedSplits } from './writing/splits.js';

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
  /** The first of the held values. */
  readonly heldValues: readonly Doubt[];
  readonly warnings: readonly string[];
  readonly impact: readonly JsonObject[];
}

/** A batch whose facts are written and not yet committed. */
export interface WrittenBatch {
  readonly batch: number;
  readonly kind: NewBatch['kind'];
  readonly actor: Actor;
  readonly reason?: string | undefined;
  readonly isDryRun: boolean;
  /** Those added, changed or withdrawn. */
  readonly calendarDays: Pick<CalendarDay, 'calendar' | 'date'>[];
  /** The symbols that have closes for the first time, each with its first day. */
  readonly newSeries: { readonly symbol: string; readonly from: CalendarDate }[];
  /** Whether it also gives closes of symbols that had some before. */
  readonly extendsSeries: boolean;
  /** These two are those added or changed. */
  readonly rebalanceFiles: RebalanceFile[];
  readonly actions: CorporateAction[];
  readonly replacedFiles: Replacement<RebalanceFile>[];
  readonly replacedActions: Replacement<CorporateAction>[];
}

/** A batch that adds, corrects or cancels changes of symbol, while more can still be written to it. */
export interface Renaming {
  readonly batch: number;
  /** The old and the new ones, and the earliest day of a change. */
  readonly symbols: readonly string[];
  readonly from: CalendarDate;
  /** All that the batch has written or withdrawn of these kinds. */
  readonly actions: readonly CorporateAction[];
  readonly files: readonly RebalanceFile[];
  /** It takes rulings too. */
  readonly sink: BatchSink;
  warn(warning: string): void;
}

export interface Findings {
  readonly warnings?: readonly string[];
  readonly impact?: readonly JsonObject[];
}

/** Who makes a change by hand, and why. */
export type Author = Pick<NewBatch, 'actor' | 'reason' | 'isDryRun'>;

export interface Outcome extends Omit<Recorded, 'batch'> {
  /** The batch. A dry run has none. */
  readonly id: number | null;
}

type Write = (sink: BatchSink, draft: Pick<Draft, 'tx' | 'batch'>) => Promise<void> | void;

/** The one path by which facts are written. */
@Injectable()
export class Recorder {
  /** Run before the commit, in dry runs too, unless nothing changed. One that throws refuses it. */
  readonly checks = new Hooks<[tx: Transaction, written: WrittenBatch], Findings | undefined>();
  /** Lets what names an instrument by its symbol be recorded again, in the batch that changes it. */
  readonly renamed = new Hooks<[tx: Transaction, renaming: Renaming]>();
  /** Told of every batch before its commit, also of one that only holds or rejects a value. */
  readonly recorded = new Hooks<[tx: Transaction, batch: number]>();
  /** Which of these symbols some index uses as a price or a rate. */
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

  /** Records a batch in a transaction of its own. */
  async change(
    author: Author,
    kind: NewBatch['kind'],
    name: string,
    write: Write,
  ): Promise<Outcome> {
    const { batch, ...recorded } = await this.transact(author.isDryRun, (tx) =>
      this.record(tx, { ...author, kind, name }, write),
    );
    return { id: author.isDryRun ? null : batch, ...recorded };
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
    const usesOf = async (symbols: readonly string[]) =>
      (await this.priceUsers.run(tx, symbols)).flat();
    const uses = new PriceUses(draft, usesOf);
    const screen = new PriceScreen(draft, kind, uses);
    const writer = new BatchWriter(draft, kind, screen);
    await writer.take((sink) => write(sink, draft));
    await writeUnconfirmedSplits(draft, writer);
    const heldValues = await screen.finish(writer);
    await screenActions(draft, uses, writer.actions.records);
    await this.followRenames(draft, writer, screen);
    warnOfNewIdentities(draft, writer);
    await warnOfLookAlikes(draft, writer);
    writer.observations.noteChanges();
    await draft.changes.write(tx, batch);
    if (!isDryRun) await writer.analyze();
    const findings = draft.changes.isEmpty ? [] : await this.check(draft, newBatch, writer);
    await this.recorded.run(tx, batch);
    const { counts } = draft;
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
      heldValues,
      warnings: [...draft.warnings, ...findings.flatMap((each) => each?.warnings ?? [])],
      impact: findings.flatMap((each) => each?.impact ?? []),
    };
  }

  private async followRenames(draft: Draft, writer: BatchWriter, screen: PriceScreen) {
    const actions = writer.actions.written.flatMap(({ record, old }) => [record, old ?? record]);
    const renames = actions.filter(({ type }) => type === 'symbol-change');
    if (renames.length === 0) return;
    const renaming = {
      batch: draft.batch,
      symbols: renames.flatMap(({ symbol, otherSymbol }) => [symbol, otherSymbol ?? symbol]),
      from: renames.map(({ exDate }) => exDate).reduce(earlierOf),
      actions,
      files: writer.rebalanceFiles.written.map(({ record }) => record),
      warn: (warning: string) => draft.warn(warning),
    };
    await new BatchWriter(draft, 'decision', screen).take(async (sink) => {
      await this.renamed.run(draft.tx, { ...renaming, sink });
    });
  }

  private async check({ tx, batch }: Draft, newBatch: NewBatch, writer: BatchWriter) {
    const { kind, actor, reason, isDryRun = false } = newBatch;
    if (writer.calendarDays.written.length > 0) {
      // Building a calendar of one's own refuses one that lacks its zone or its closing time.
      const calendars = await this.store.calendars(tx, batch);
      for (const name of calendars.names()) calendars.get(name);
    }
    const closes = writer.observations.register.all.filter(({ field }) => field === 'close');
    const newSeries = closes
      .filter(({ stored, written }) => stored.isEmpty && !written.isEmpty)
      .map(({ symbol, written }) => ({ symbol, from: dateOfDayNumber(written.first) }));
    return this.checks.run(tx, {
      batch,
      kind,
      actor,
      reason,
      isDryRun,
      calendarDays: writer.calendarDays.written.map(({ record }) => record),
      newSeries,
      extendsSeries: closes.some(({ stored }) => !stored.isEmpty),
      rebalanceFiles: writer.rebalanceFiles.records,
      actions: writer.actions.records,
      replacedFiles: writer.rebalanceFiles.replacements,
      replacedActions: writer.actions.replacements,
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
