import { Injectable } from '@nestjs/common';
import { Audit } from '#audit';
import { Database, type Transaction } from '#platform';
import { dateOfDayNumber, earlierOf, type JsonObject } from '#values';
import { type BatchCheckResult, BatchHooks } from './batch-hooks.js';
import { Batches, type NewBatch } from './batches.js';
import { FactStore } from './fact-store.js';
import { screenActions } from './screening/action-screen.js';
import type { Close } from './screening/examine.js';
import type { Doubt } from './screening/holds.js';
import { warnOfLookAlikes, warnOfNewIdentities } from './screening/identities.js';
import { PriceScreen } from './screening/price-screen.js';
import { PriceUses } from './screening/price-uses.js';
import { sealBatch } from './writing/batch-seal.js';
import { BatchControl } from './signing/batch-control.js';
import { type BatchSink, BatchWriter } from './writing/batch-sink.js';
import { type Correction, OpenBatch } from './writing/open-batch.js';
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

/** Who makes a change by hand, and why. */
export type Author = Pick<NewBatch, 'actor' | 'reason' | 'isDryRun'>;

export interface BatchResult extends Omit<Recorded, 'batch'> {
  /** The batch. A dry run has none. */
  readonly id: number | null;
}

type Write = (
  sink: BatchSink,
  openBatch: Pick<OpenBatch, 'tx' | 'batch' | 'fileWarnings'>,
) => Promise<void> | void;

/** The one path by which facts are written. */
@Injectable()
export class Recorder {
  constructor(
    private readonly database: Database,
    private readonly batches: Batches,
    private readonly store: FactStore,
    private readonly hooks: BatchHooks,
    private readonly control: BatchControl,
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
  ): Promise<BatchResult> {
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
    const openBatch = new OpenBatch(tx, batch);
    const usesOf = async (symbols: readonly string[]) =>
      (await this.hooks.priceUses.run(tx, symbols)).flat();
    const uses = new PriceUses(openBatch, usesOf);
    const disputesOf = async (closes: readonly Close[]) =>
      (await this.hooks.disputes.run(tx, closes)).flat();
    const screen = new PriceScreen(openBatch, kind, uses, disputesOf);
    const writer = new BatchWriter(openBatch, kind, screen);
    await writer.take((sink) => write(sink, openBatch));
    await writeUnconfirmedSplits(openBatch, writer);
    const heldValues = await screen.finish(writer);
    await screenActions(openBatch, uses, writer.actions.records);
    await this.followRenames(openBatch, writer, screen);
    warnOfNewIdentities(openBatch, writer);
    await warnOfLookAlikes(openBatch, writer);
    writer.observations.noteChanges();
    await openBatch.changes.write(tx, batch);
    if (!isDryRun) {
      await writer.analyze();
      await sealBatch(openBatch);
    }
    const resultAs = async (asked: NewBatch) =>
      resultOf(openBatch, heldValues, await this.check(openBatch, asked, writer));
    if (await this.control.applies(tx, newBatch)) {
      const dryRun = await tx.rehearse(() => resultAs({ ...newBatch, isDryRun: true }));
      await this.control.check(openBatch, writer, newBatch, dryRun);
    }
    const result = await resultAs(newBatch);
    await this.hooks.recorded.run(tx, batch);
    this.audit.record(tx, {
      actor,
      action: AUDIT_ACTIONS[kind],
      subject: `batch:${batch}`,
      details: { name, reason, ...openBatch.counts, ...details },
    });
    return { batch, ...result };
  }

  private async followRenames(openBatch: OpenBatch, writer: BatchWriter, screen: PriceScreen) {
    const actions = writer.actions.written.flatMap(({ record, old }) => [record, old ?? record]);
    const renames = actions.filter(({ type }) => type === 'symbol-change');
    if (renames.length === 0) return;
    const renaming = {
      batch: openBatch.batch,
      symbols: renames.flatMap(({ symbol, otherSymbol }) => [symbol, otherSymbol ?? symbol]),
      from: renames.map(({ exDate }) => exDate).reduce(earlierOf),
      actions,
      files: writer.rebalanceFiles.written.map(({ record }) => record),
      warn: (warning: string) => openBatch.warn(warning),
    };
    await new BatchWriter(openBatch, 'decision', screen).take(async (sink) => {
      await this.hooks.renamed.run(openBatch.tx, { ...renaming, sink });
    });
  }

  private async check({ tx, batch, changes }: OpenBatch, newBatch: NewBatch, writer: BatchWriter) {
    if (changes.isEmpty) return [];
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
    return this.hooks.check.run(tx, {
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

function resultOf(
  { counts, corrections, warnings }: OpenBatch,
  heldValues: readonly Doubt[],
  checks: readonly (BatchCheckResult | undefined)[],
): Omit<Recorded, 'batch'> {
  return {
    ...counts,
    corrections,
    heldValues,
    warnings: [...warnings, ...checks.flatMap((each) => each?.warnings ?? [])],
    impact: checks.flatMap((each) => each?.impact ?? []),
  };
}

const AUDIT_ACTIONS: Record<NewBatch['kind'], string> = {
  import: 'data.imported',
  entry: 'data.entered',
  withdrawal: 'data.withdrawn',
  release: 'data.released',
  decision: 'data.decided',
};
