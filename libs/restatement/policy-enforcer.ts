import { Injectable } from '@nestjs/common';
import { SYSTEM } from '#audit';
import { Levels } from '#calculation';
import type { Index } from '#indices';
import { Clock, toDateColumn, type Transaction } from '#platform';
import { Publisher } from '#publication';
import { type CalendarDate, Decimal, plural, required, toText } from '#values';
import { type Assessment, reasonToWait } from './assessor.js';
import { Cascade } from './cascade.js';
import { ChainLinker } from './chain-linker.js';
import { NOISE_BPS } from './impact.js';
import { OpenFiles } from './open-files.js';
import { Projector } from './projector.js';
import { type Move, RestatementStore, type Unsettled, type Update } from './restatement-store.js';
import type { Restatement } from './restatement.js';
import { Restatements } from './restatements.js';

/** One restatement in the hands of a job, which holds the batch and the index's lock. */
export interface Work extends Unsettled {
  readonly tx: Transaction;
  readonly index: Index;
  readonly batch: number;
  readonly restatement: Restatement;
}

/** Carries out what an assessment found. */
@Injectable()
export class PolicyEnforcer {
  constructor(
    private readonly restatementStore: RestatementStore,
    private readonly restatements: Restatements,
    private readonly publisher: Publisher,
    private readonly levels: Levels,
    private readonly cascade: Cascade,
    private readonly projector: Projector,
    private readonly chainLinker: ChainLinker,
    private readonly openFiles: OpenFiles,
    private readonly clock: Clock,
  ) {}

  apply(work: Work, found: Assessment): Promise<void> {
    if (found.outcome === 'published') return this.publish(work, found);
    return found.outcome === 'below-threshold' ? this.leave(work, found) : this.refer(work, found);
  }

  /** It stays `assessing`, and is due again with the next batch. */
  async fail(work: Work, problem: string): Promise<void> {
    const { tx, batch, restatement } = work;
    const wouldJump = restatement.wouldJump || (await this.movesNextLevel(work));
    const waitReason = wouldJump
      ? `the recalculation of restatement ${restatement.id}, without which the next level would jump`
      : null;
    const update = { problem, assessedBatch: batch, wouldJump, waitReason };
    if (problem === restatement.problem)
      return this.restatementStore.update(tx, [restatement.id], update);
    const note = `It cannot be recalculated: ${problem}`;
    await this.moveUnreferred(tx, restatement, { status: 'assessing', note }, update);
  }

  private async movesNextLevel({ tx, index, batch, restatement }: Work): Promise<boolean> {
    const firstBatch = restatement.causes.find((cause) => cause.batch !== null)?.batch;
    const before = firstBatch ? firstBatch - 1 : batch;
    const moveBps = await this.projector.moveOfNextLevel(tx, index, before, batch);
    return moveBps.gt(Decimal.max(index.definition.corrections.thresholdBps, NOISE_BPS));
  }

  private async leave(work: Work, found: Assessment): Promise<void> {
    const { tx, restatement } = work;
    const isMoot = found.days.length === 0;
    const note = isMoot ? 'No published day differs' : `Not restated: ${describe(found)}`;
    const move = { status: 'below-threshold', note } as const;
    await this.moveUnreferred(tx, restatement, move, figuresOf(work, found));
    await this.chainLinker.linkIfNeeded(tx, work.index, restatement.id, found);
    if (isMoot) await this.settleEarlier(work, found);
  }

  private async refer(work: Work, found: Assessment): Promise<void> {
    const { tx, restatement } = work;
    const { approvals, reservation = 'It is older than the window' } = found;
    const why = approvals[0] ? 'It needs an approval' : reservation;
    const note = `${why}: ${describe(found)}`;
    const move = { status: 'awaiting-committee', actor: SYSTEM, note } as const;
    const cause = reasonToWait(work.index, found);
    const decision = `the committee's decision on restatement ${restatement.id}`;
    await this.restatementStore.clearDecision(tx, restatement.id);
    await this.restatementStore.move(tx, restatement, move, {
      ...figuresOf(work, found),
      isReferred: true,
      wouldJump: found.later?.wouldJump ?? false,
      waitReason: cause ? `${decision}, because ${cause}` : null,
    });
    await this.restatements.referred.run(tx, await this.restatementStore.get(tx, restatement.id));
  }

  private async publish(work: Work, found: Assessment): Promise<void> {
    const { tx, index, batch, restatement } = work;
    const before = required(await this.levels.pin(tx, index), 'the levels of a live index');
    const versions = await this.writeVersions(work, found);
    const move = { status: 'published', note: `Restated: ${describe(found)}` } as const;
    await this.moveUnreferred(tx, restatement, move, {
      ...figuresOf(work, found, versions),
      // What the committee approved stays on the record.
      ...(restatement.decision && { approvals: undefined }),
      publishedAt: this.clock.timestamp(),
    });
    await this.restatementStore.clearJumps(tx, index.id);
    await this.settleEarlier(work, found);
    await this.revisitOthers(work, found);
    const [first] = found.changed;
    if (first) await this.openFiles.reissueBefore(tx, index, batch, first);
    const from = found.days.find(({ changeBps }) => changeBps !== '0')?.date;
    if (from) await this.cascade.follow(tx, { restatement, batch, from, before });
  }

  private async writeVersions({ tx, index, restatement, small }: Work, found: Assessment) {
    const { prepared, changed, withdrawn, lastDay, firstDate, impactBps } = found;
    const cause = restatement.cause + (small[0] ? '; earlier errors below the threshold' : '');
    const text = `${index.id} is restated: ${describe(found)}.`;
    const notice = { restatement: restatement.id, cause, firstDate, impactBps, text };
    const publication = { index, actor: SYSTEM, prepared, notice };
    if (withdrawn.length > 0) await this.publisher.withdraw(tx, publication, withdrawn);
    const stored =
      lastDay && changed.length > 0
        ? await this.publisher.restate(tx, { ...publication, days: changed, lastDay })
        : [];
    return new Map([
      ...withdrawn.map(({ date, version }) => [date, version + 1] as const),
      ...stored.map(({ date, version }) => [date, version] as const),
    ]);
  }

  /** An order and a correction can be open at once. The one published may have mended the other. */
  private async revisitOthers({ tx, restatement, open }: Work, found: Assessment): Promise<void> {
    const start = found.prepared.after?.date;
    for (const other of open.filter(({ id }) => id !== restatement.id)) {
      if (start && other.from <= start) {
        const note = `Restatement ${restatement.id} has changed some of its days`;
        const move = { status: 'assessing', actor: SYSTEM, note } as const;
        await this.restatementStore.move(tx, other, move, { assessedBatch: null });
      } else {
        const note = `Restated as a part of restatement ${restatement.id}`;
        const update = { settledById: restatement.id, publishedAt: this.clock.timestamp() };
        await this.moveUnreferred(tx, other, { status: 'published', note }, update);
      }
    }
  }

  private settleEarlier({ tx, restatement, small }: Work, found: Assessment): Promise<void> {
    const ids = [...small, ...found.overturns].map(({ id }) => id);
    return this.restatementStore.update(tx, ids, { settledById: restatement.id });
  }

  /** A step after which the committee has nothing to vote on. */
  private async moveUnreferred(
    tx: Transaction,
    restatement: Restatement,
    move: Omit<Move, 'actor'>,
    update: Update,
  ): Promise<void> {
    const data = { problem: null, waitReason: null, ...update, isReferred: false };
    await this.restatementStore.move(tx, restatement, { ...move, actor: SYSTEM }, data);
    if (!restatement.isReferred) return;
    const moved = await this.restatementStore.get(tx, restatement.id);
    await this.restatements.withdrawnFromCommittee.run(tx, moved);
  }
}

function describe({ days, firstDate, impactBps }: Assessment): string {
  return `${plural(days.length, 'day')}, by at most ${impactBps} bps, from ${firstDate ?? ''}`;
}

function figuresOf(
  { index, batch, small }: Work,
  { days, firstDate, impactBps, later, approvals }: Assessment,
  versions?: ReadonlyMap<CalendarDate, number>,
): Update {
  const { thresholdBps, windowDays = null } = index.definition.corrections;
  const lastDate = days.at(-1)?.date;
  return {
    assessedBatch: batch,
    problem: null,
    firstDate: firstDate && toDateColumn(firstDate),
    lastDate: lastDate ? toDateColumn(lastDate) : null,
    dayCount: days.length,
    days: days.map((day) => ({ ...day, version: versions?.get(day.date) ?? null })),
    impactBps,
    laterImpactBps: later?.impactBps ?? null,
    thresholdBps: toText(thresholdBps),
    windowDays,
    approvals: approvals.map((each) => ({ ...each })),
    judgedWith: small.map(({ id }) => id),
  };
}
