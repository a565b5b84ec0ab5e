import { Injectable } from '@nestjs/common';
import { type BatchCheckResult, BatchHooks, type WrittenBatch } from '#market-data';
import { ConflictError, type Transaction } from '#platform';
import { type Candidate, Candidates } from './candidates.js';
import { DifferenceFinder } from './difference-finder.js';
import { Forecasts } from './forecasts.js';
import { RestatementStore } from './restatement-store.js';
import { listOf } from './restatement.js';
import { ORDERED_SUMMARY } from './restatements.js';

/** Sees every batch before its commit, so that nothing a published level used changes unnoticed. */
@Injectable()
export class Corrections {
  constructor(
    private readonly candidates: Candidates,
    private readonly differenceFinder: DifferenceFinder,
    private readonly forecasts: Forecasts,
    private readonly restatementStore: RestatementStore,
    batchHooks: BatchHooks,
  ) {
    batchHooks.check.listen('corrections', (tx, written) => this.check(tx, written));
  }

  private async check(
    tx: Transaction,
    written: WrittenBatch,
  ): Promise<BatchCheckResult | undefined> {
    const { batch, kind, actor, reason, isDryRun } = written;
    // This may be the data that a failed assessment waits for.
    if (!isDryRun) this.restatementStore.queue(tx, await this.restatementStore.due(tx, batch));
    const concerned = await this.concerned(tx, written);
    if (concerned.length === 0) return undefined;
    const isOrdered = kind === 'decision';
    const lacksReason = !isOrdered && !reason?.trim();
    if (isDryRun) {
      const warnings = lacksReason ? [`${describe(concerned)}, so it will need a reason`] : [];
      return { warnings, impact: await this.forecasts.of(tx, concerned, { batch, isOrdered }) };
    }
    if (lacksReason) throw refusal(concerned);

    const source = { batch, upstreamId: null, actor, actors: [actor], reason: reason ?? null };
    const impact = [];
    for (const { index, from, summary } of concerned) {
      const cause = { ...source, from, summary: isOrdered ? ORDERED_SUMMARY : summary };
      const restatement = await this.restatementStore.addCause(tx, index.id, cause, isOrdered);
      impact.push({ index: index.id, firstDate: from, outcome: 'assessing', restatement });
    }
    return { impact };
  }

  private async concerned(tx: Transaction, written: WrittenBatch): Promise<Candidate[]> {
    const { batch } = written;
    const concerned: Candidate[] = [];
    for (const candidate of await this.candidates.of(tx, written)) {
      const from = await this.differenceFinder.first(tx, candidate.index, {
        ...candidate,
        batch,
        undo: (pins) => ({ ...pins, batch: batch - 1 }),
      });
      if (from) concerned.push({ ...candidate, from });
    }
    return concerned;
  }
}

function describe(concerned: readonly Candidate[]): string {
  const spans = concerned.map(
    ({ index, from, last }) => `${index.id} (${from === last ? from : `${from} to ${last}`})`,
  );
  return `this changes what published levels used, in ${listOf(spans)}`;
}

function refusal(concerned: readonly Candidate[]): ConflictError {
  return new ConflictError(
    `${describe(concerned)}. Nothing was stored. ` +
      'Send it again with a reason, or as a dry run to see the impact first.',
    { affected: concerned.map(({ index, from, last }) => ({ index: index.id, from, to: last })) },
  );
}
