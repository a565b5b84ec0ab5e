import { Injectable } from '@nestjs/common';
import { SYSTEM } from '#audit';
import { Levels } from '#calculation';
import { Interventions } from '#cycle';
import { Indices } from '#indices';
import { Batches } from '#market-data';
import { ConflictError, Hook, type Reader, type Transaction } from '#platform';
import { type CalendarDate, earlierOf } from '#values';
import { ChainLinker } from './chain-linker.js';
import { RestatementStore } from './restatement-store.js';
import type { Decision, RestatedDay, Restatement, Voted } from './restatement.js';

export const ORDERED_SUMMARY = 'A decision of the index committee';

export interface Order extends Voted {
  readonly index: string;
  readonly from: CalendarDate;
  /** For staff. Subscribers learn only that the committee decided. */
  readonly cause: string;
}

/**
 * What committees see of restatements and do to them. The hooks run under the batch lock and the
 * index's lock, so whoever calls `decide` or `order` takes those two before any lock of its own.
 */
@Injectable()
export class Restatements {
  /** It has gone to the committee, or has been assessed again and gone back. */
  readonly referred = new Hook<'proposals', [tx: Transaction, restatement: Restatement]>([
    'proposals',
  ]);
  /** A later correction or restatement has left nothing to vote on. */
  readonly withdrawnFromCommittee = new Hook<
    'proposals',
    [tx: Transaction, restatement: Restatement]
  >(['proposals']);

  constructor(
    private readonly restatementStore: RestatementStore,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly batches: Batches,
    private readonly chainLinker: ChainLinker,
    private readonly interventions: Interventions,
  ) {}

  get(reader: Reader, id: number): Promise<Restatement> {
    return this.restatementStore.get(reader, id);
  }

  /** Old against new, as it was last assessed. */
  async days(reader: Reader, id: number): Promise<RestatedDay[]> {
    const query = { where: { id }, select: { days: true } };
    const { days } = await reader.prisma.restatement.findUniqueOrThrow(query);
    return days as unknown as RestatedDay[];
  }

  /** The first day that a restatement from `from` would mend, with the small errors that stand. */
  async reach(reader: Reader, index: string, from: CalendarDate): Promise<CalendarDate> {
    const { small } = await this.restatementStore.unsettled(reader, index);
    return small.map((each) => each.from).reduce(earlierOf, from);
  }

  /** After an approval it is `assessing`, until a job has restated through the latest day. */
  async decide(tx: Transaction, id: number, decision: Decision['decision'], by: Voted) {
    const locked = await this.lock(tx, (await this.get(tx, id)).index);
    const restatement = await this.get(tx, id);
    const { status, index, judgedWith } = restatement;
    if (status !== 'awaiting-committee') {
      const state = status === 'assessing' ? 'being assessed again. Try again shortly' : status;
      throw new ConflictError(`restatement ${id} of ${index} is ${state}`);
    }
    const { proposalId, voters } = by;
    const update = { decision: { decision, proposalId, voters }, isReferred: false };
    const note = `The committee ${decision} it (proposal ${proposalId}: ${voters.join(', ')})`;
    if (decision === 'declined') {
      const batch = await this.batches.latest(tx);
      const waitReason = await this.chainLinker.afterDecline(tx, locked, restatement, batch);
      const move = { status: 'declined', actor: SYSTEM, note } as const;
      const wait = { waitReason, wouldJump: waitReason !== null };
      await this.restatementStore.move(tx, restatement, move, { ...update, ...wait });
      await this.interventions.resume(tx, index);
      // Else the next assessment would start before the declined error, and raise it again.
      await this.restatementStore.update(tx, judgedWith, { settledById: id });
      return;
    }
    const move = { status: 'assessing', actor: SYSTEM, note } as const;
    await this.restatementStore.move(tx, restatement, move, { ...update, assessedBatch: null });
    this.restatementStore.queue(tx, [index]);
  }

  /** Restates from a day, whatever the policy. Does nothing if that day is not published yet. */
  async order(tx: Transaction, { index: id, from, cause, proposalId, voters }: Order) {
    const index = await this.lock(tx, id);
    const last = await this.levels.latest(tx, index);
    if (index.status === 'draft' || !last || last.date < from) return;
    const reason = `${cause} (proposal ${proposalId})`;
    const source = { batch: null, upstreamId: null, actor: SYSTEM, actors: [] };
    const added = { ...source, summary: ORDERED_SUMMARY, from, reason };
    const restatement = await this.restatementStore.addCause(tx, id, added, true);
    // With no approvals on record, the order cannot stand for a vote on them that is still open.
    const decision = { decision: 'approved', proposalId, voters };
    await this.restatementStore.update(tx, [restatement], { decision, approvals: [] });
  }

  private async lock(tx: Transaction, id: string) {
    await this.batches.hold(tx);
    return this.indices.lock(tx, id);
  }
}
