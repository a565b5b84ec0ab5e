import { Injectable } from '@nestjs/common';
import { Audit } from '#audit';
import { Database, Log, type Transaction } from '#platform';
import { earlierOf, type JsonObject, lazy, messageOf } from '#values';
import { type BatchCheckResult, BatchHooks, type WrittenBatch } from './batch-hooks.js';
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
import { headroomFor, type Isolation, isolationsFor, wasOvertaken } from './writing/isolation.js';
import { type Correction, OpenBatch } from './writing/open-batch.js';
import { refuseIfOvertaken } from './writing/overtaking.js';
import { writeUnconfirmedSplits } from './writing/splits.js';
import { writtenBatchOf } from './writing/written-batch.js';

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

interface Extras {
  /** They go into the audit entry. */
  readonly details?: JsonObject;
  /** Stores whatever else is large, before publications have to wait. A dry run skips it. */
  readonly keep?: () => Promise<void>;
}

/** The one path by which facts are written. */
@Injectable()
export class Recorder {
  /** Of the transactions that `transact` has opened. */
  private readonly headrooms = new WeakMap<Transaction, number>();

  constructor(
    private readonly database: Database,
    private readonly batches: Batches,
    private readonly store: FactStore,
    private readonly hooks: BatchHooks,
    private readonly control: BatchControl,
    private readonly audit: Audit,
    private readonly log: Log,
  ) {}

  /**
   * Runs `work`, which records one batch, in a transaction that a dry run rolls back. It keeps out as
   * little other work as it can, and so may be run again.
   */
  async transact<T>(
    { isDryRun, fileBytes = 0 }: Pick<NewBatch, 'isDryRun'> & { readonly fileBytes?: number },
    work: (tx: Transaction) => Promise<T>,
  ): Promise<T> {
    const attempt = (isolation: Isolation) =>
      this.database[isDryRun ? 'rehearse' : 'transaction'](async (tx) => {
        if (isolation === 'writers') await this.batches.holdWriters(tx);
        if (isolation === 'all') await this.batches.holdAlone(tx);
        this.headrooms.set(tx, headroomFor(isolation, fileBytes));
        return work(tx);
      });
    for (const isolation of isolationsFor(fileBytes)) {
      try {
        return await attempt(isolation);
      } catch (error) {
        if (!wasOvertaken(error)) throw error;
        this.log.info(`A batch was overtaken, and is written again: ${messageOf(error)}`);
      }
    }
    return attempt('all');
  }

  /** Records a batch in a transaction of its own. */
  async change(
    author: Author,
    kind: NewBatch['kind'],
    name: string,
    write: Write,
  ): Promise<BatchResult> {
    const { batch, ...recorded } = await this.transact(author, (tx) =>
      this.record(tx, { ...author, kind, name }, write),
    );
    return { id: author.isDryRun ? null : batch, ...recorded };
  }

  /** In a transaction that `transact` did not open, it keeps out all other work from the start. */
  async record(
    tx: Transaction,
    newBatch: NewBatch,
    write: Write,
    { details = {}, keep }: Extras = {},
  ): Promise<Recorded> {
    const { kind, name, actor, reason, isDryRun } = newBatch;
    const openBatch = await this.open(tx, newBatch);
    const { batch } = openBatch;
    const usesOf = async (symbols: readonly string[]) =>
      (await this.hooks.priceUses.run(tx, symbols)).flat();
    const uses = new PriceUses(openBatch, usesOf);
    const disputesOf = async (closes: readonly Close[]) =>
      (await this.hooks.disputes.run(tx, closes)).flat();
    const screen = new PriceScreen(openBatch, kind, uses, disputesOf);
    const writer = new BatchWriter(openBatch, kind, screen);
    const takeLocks = lazy(() => this.takeLocks(openBatch, newBatch, screen));

    await writer.take((sink) => write(sink, openBatch));
    await writeUnconfirmedSplits(openBatch, writer);
    const heldValues = await screen.finish(writer);
    await screenActions(openBatch, uses, writer.actions.records);
    await this.followRenames(openBatch, writer, screen, takeLocks);
    warnOfNewIdentities(openBatch, writer);
    await warnOfLookAlikes(openBatch, writer);
    writer.observations.noteChanges();
    await openBatch.changes.write(tx, batch);
    if (writer.calendarDays.written.length > 0) await this.checkCalendars(openBatch);
    const written = writtenBatchOf(openBatch, newBatch, writer);
    if (!isDryRun) {
      await writer.analyze();
      await sealBatch(openBatch);
      await keep?.();
      if (written) {
        const isPreviewed = await this.control.applies(tx, newBatch);
        await this.hooks.prepare.run(tx, written, { isPreviewed });
      }
    }

    await takeLocks();
    const resultAs = async (asked: Partial<WrittenBatch>) => {
      const checks = written ? await this.hooks.check.run(tx, { ...written, ...asked }) : [];
      return resultOf(openBatch, heldValues, checks);
    };
    if (await this.control.applies(tx, newBatch)) {
      const dryRun = await tx.rehearse(() => resultAs({ isDryRun: true }));
      await this.control.check(openBatch, writer, newBatch, dryRun);
    }
    const result = await resultAs({});
    await this.hooks.recorded.run(tx, batch);
    this.audit.record(tx, {
      actor,
      action: AUDIT_ACTIONS[kind],
      subject: `batch:${batch}`,
      details: { name, reason, ...openBatch.counts, ...details },
    });
    return { batch, ...result };
  }

  private async open(tx: Transaction, { isDryRun }: NewBatch): Promise<OpenBatch> {
    const headroom = this.headrooms.get(tx);
    if (headroom === undefined) await this.batches[isDryRun ? 'holdWriters' : 'holdAlone'](tx);
    const { batch, previous } = await this.batches.reserve(tx, headroom ?? 0);
    return new OpenBatch(tx, batch, previous);
  }

  /** From here to the commit, publications wait. A dry run has no commit, and holds up none. */
  private async takeLocks(openBatch: OpenBatch, newBatch: NewBatch, screen: PriceScreen) {
    const { tx, batch } = openBatch;
    if (!newBatch.isDryRun) {
      await refuseIfOvertaken(openBatch, screen, await this.batches.holdAlone(tx));
    }
    await this.batches.store(tx, batch, newBatch);
  }

  private async followRenames(
    openBatch: OpenBatch,
    writer: BatchWriter,
    screen: PriceScreen,
    takeLocks: () => Promise<void>,
  ) {
    const actions = writer.actions.written.flatMap(({ record, old }) => [record, old ?? record]);
    const renames = actions.filter(({ type }) => type === 'symbol-change');
    if (renames.length === 0) return;
    // No decision may be taken under the old symbol from now on.
    await takeLocks();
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

  /** Building a calendar of one's own refuses one that lacks its zone or its closing time. */
  private async checkCalendars({ tx, batch }: OpenBatch): Promise<void> {
    const calendars = await this.store.calendars(tx, batch);
    for (const name of calendars.names()) calendars.get(name);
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
