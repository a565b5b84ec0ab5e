import { Injectable } from '@nestjs/common';
import { Levels, type Pins } from '#calculation';
import { type BatchCheckResult, BatchHooks, PreparedResult, type WrittenBatch } from '#market-data';
import { ConflictError, type Transaction } from '#platform';
import type { CalendarDate } from '#values';
import { type Candidate, Candidates } from './candidates.js';
import { DifferenceFinder } from './difference-finder.js';
import { type Forecast, Forecasts } from './forecasts.js';
import { RestatementStore } from './restatement-store.js';
import { listOf } from './restatement.js';
import { ORDERED_SUMMARY } from './restatements.js';

/** Sees every batch before its commit, so that nothing a published level used changes unnoticed. */
@Injectable()
export class Corrections {
  /** The first day that a transaction's batch alters in an index, by all that the finding rests on. */
  private readonly findings = new WeakMap<Transaction, Map<string, CalendarDate | undefined>>();
  private readonly preview = new PreparedResult<Forecast[]>();

  constructor(
    private readonly candidates: Candidates,
    private readonly levels: Levels,
    private readonly differenceFinder: DifferenceFinder,
    private readonly forecasts: Forecasts,
    private readonly restatementStore: RestatementStore,
    batchHooks: BatchHooks,
  ) {
    batchHooks.prepare.listen('corrections', (tx, written, { isPreviewed }) =>
      this.prepare(tx, written, isPreviewed),
    );
    batchHooks.check.listen('corrections', (tx, written) => this.check(tx, written));
  }

  private async prepare(
    tx: Transaction,
    written: WrittenBatch,
    isPreviewed: boolean,
  ): Promise<void> {
    this.findings.set(tx, new Map());
    const concerned = await this.concerned(tx, written);
    if (!isPreviewed || concerned.length === 0) return;
    const basis = await this.basisOf(tx, written, concerned);
    this.preview.keep(tx, basis, await this.forecast(tx, written, concerned));
  }

  private async check(
    tx: Transaction,
    written: WrittenBatch,
  ): Promise<BatchCheckResult | undefined> {
    const { batch, kind, actor, reason, isDryRun } = written;
    // This may be the data that a failed assessment waits for.
    if (!isDryRun) this.restatementStore.queue(tx, await this.restatementStore.due(tx, batch));
    const concerned = await this.concerned(tx, written);
    if (!isDryRun) this.findings.delete(tx);
    if (concerned.length === 0) return undefined;
    const isOrdered = kind === 'decision';
    const lacksReason = !isOrdered && !reason?.trim();
    if (isDryRun) {
      const warnings = lacksReason ? [`${describe(concerned)}, so it will need a reason`] : [];
      const prepared = this.preview.find(tx, await this.basisOf(tx, written, concerned));
      return { warnings, impact: prepared ?? (await this.forecast(tx, written, concerned)) };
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

  private forecast(tx: Transaction, { batch, kind }: WrittenBatch, concerned: Candidate[]) {
    return this.forecasts.of(tx, concerned, { batch, isOrdered: kind === 'decision' });
  }

  private async basisOf(tx: Transaction, { batch }: WrittenBatch, concerned: Candidate[]) {
    const spans = concerned.map(({ index, from, last }) => [index.id, from, last]);
    return [batch, await this.restatementStore.lastCauseId(tx), spans];
  }

  /** An index is calculated again only if it was published or corrected since `prepare` looked at it. */
  private async concerned(tx: Transaction, written: WrittenBatch): Promise<Candidate[]> {
    const candidates = await this.candidates.of(tx, written);
    if (candidates.length === 0) return [];
    const { batch } = written;
    const indices = candidates.map(({ index }) => index);
    const lastLevels = await this.levels.lastIds(tx, indices);
    const lastCause = await this.restatementStore.lastCauseId(tx);
    const findings = this.findings.get(tx);
    const undo = (pins: Pins) => ({ ...pins, batch: batch - 1 });
    const concerned: Candidate[] = [];
    for (const candidate of candidates) {
      const { index, last } = candidate;
      const lastLevel = lastLevels.get(index.historyId);
      const key = [index.id, index.definitionVersion, last, lastLevel, lastCause].join();
      const from = findings?.has(key)
        ? findings.get(key)
        : await this.differenceFinder.first(tx, index, { ...candidate, batch, undo });
      findings?.set(key, from);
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
