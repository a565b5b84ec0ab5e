import { Injectable } from '@nestjs/common';
import { type Actor, Audit } from '#audit';
import { Clock, Jobs, NotFoundError, type Prisma, type Reader, type Transaction } from '#platform';
import {
  type Cause,
  type Restatement,
  restatementOf,
  RESTATEMENTS_QUEUE,
  type RestatementStatus,
  WITH_CAUSES,
} from './restatement.js';

/** A step in the life of a restatement. */
export interface Move {
  readonly status: RestatementStatus;
  readonly actor: Actor;
  readonly note: string;
}

export type NewCause = Cause & { readonly actor: Actor };

export type Update = Omit<Prisma.RestatementUncheckedUpdateManyInput, 'status'>;

/** What an index has not finished with. */
export interface Unsettled {
  /** Being assessed or before the committee, oldest first. */
  readonly open: readonly Restatement[];
  /** Below the threshold and still in the published history. */
  readonly small: readonly Restatement[];
}

/** The open restatement that a new cause joins. What a committee ordered is kept apart. */
export function joinable({ open }: Unsettled, isOrdered: boolean): Restatement | undefined {
  return open.findLast((each) => each.isOrdered === isOrdered);
}

/** Keeps restatements. A writer holds the batch lock alone, or shares it and locks the index. */
@Injectable()
export class RestatementStore {
  private readonly toQueue = new WeakMap<Transaction, Set<string>>();

  constructor(
    private readonly audit: Audit,
    private readonly jobs: Jobs,
    private readonly clock: Clock,
  ) {}

  async get(reader: Reader, id: number): Promise<Restatement> {
    const row = await reader.prisma.restatement.findUnique({ where: { id }, ...WITH_CAUSES });
    if (!row) throw new NotFoundError(`there is no restatement ${id}`);
    return restatementOf(row);
  }

  /** It rises whenever any index is corrected. */
  async lastCauseId(reader: Reader): Promise<number | null> {
    return (await reader.prisma.restatementCause.aggregate({ _max: { id: true } }))._max.id;
  }

  async unsettled(reader: Reader, indexId: string): Promise<Unsettled> {
    const OR = [
      { status: { in: ['assessing', 'awaiting-committee'] } },
      { status: 'below-threshold', settledById: null, dayCount: { gt: 0 } },
    ];
    const all = await this.find(reader, { indexId, OR });
    return {
      open: all.filter(({ status }) => status !== 'below-threshold'),
      small: all.filter(({ status }) => status === 'below-threshold'),
    };
  }

  /** Those whose errors are still in the published history, oldest first. */
  declined(reader: Reader, indexId: string): Promise<Restatement[]> {
    return this.find(reader, { indexId, status: 'declined', settledById: null });
  }

  /** Those after which the published states no longer fit the data. */
  withJumps(reader: Reader, indexId: string): Promise<Restatement[]> {
    return this.find(reader, { indexId, wouldJump: true });
  }

  /** Call when the index has been given a state that was calculated from before all of them. */
  async clearJumps(tx: Transaction, indexId: string): Promise<void> {
    const data = { wouldJump: false, waitReason: null };
    await tx.prisma.restatement.updateMany({ where: { indexId, wouldJump: true }, data });
  }

  /** Those that keep these indices from publishing. This is on the path of every publication. */
  holding(reader: Reader, indexIds: readonly string[]) {
    type Row = { id: number; index: string; waitReason: string | null; isUnassessed: boolean };
    return reader.query<Row>(
      `SELECT * FROM (SELECT id, index_id AS index, wait_reason AS "waitReason",
         status = 'assessing' AND assessed_batch IS NULL AS "isUnassessed"
         FROM restatements WHERE index_id = ANY($1)) r
       WHERE "isUnassessed" OR "waitReason" IS NOT NULL ORDER BY id`,
      [indexIds],
    );
  }

  /** The indices with an assessment to make, or one that failed before this batch. */
  async due(reader: Reader, batch: number): Promise<string[]> {
    const sql = `SELECT DISTINCT index_id AS id FROM restatements
      WHERE status = 'assessing' AND coalesce(assessed_batch, -1) < $1`;
    return (await reader.query<{ id: string }>(sql, [batch])).map(({ id }) => id);
  }

  /** Opens a restatement, or has the open one assessed again with this cause too. */
  async addCause(tx: Transaction, indexId: string, cause: NewCause, isOrdered: boolean) {
    const open = joinable(await this.unsettled(tx, indexId), isOrdered);
    const id = open?.id ?? (await this.create(tx, indexId, isOrdered));
    const { summary, from, batch, upstreamId, actors, reason } = cause;
    await tx.query(
      `INSERT INTO restatement_causes (restatement_id, summary, from_date, batch, upstream_id, actors, reason)
       VALUES ($1, $2, $3, $4, $5, $6, $7)`,
      [id, summary, from, batch, upstreamId, actors, reason],
    );
    const move = { status: 'assessing', actor: cause.actor, note: summary } as const;
    if (open) {
      // An approval covers the errors that the committee saw, and no later one.
      if (!isOrdered) await this.clearDecision(tx, id);
      await this.move(tx, open, move, { assessedBatch: null, problem: null });
    } else {
      await this.log(tx, { id, index: indexId }, move);
    }
    this.queue(tx, [indexId]);
    return id;
  }

  async move(tx: Transaction, restatement: Restatement, move: Move, update: Update = {}) {
    await this.update(tx, [restatement.id], { ...update, status: move.status });
    await this.log(tx, restatement, move);
  }

  async update(
    tx: Transaction,
    ids: readonly number[],
    data: Update & Partial<Pick<Move, 'status'>>,
  ) {
    if (ids.length === 0) return;
    await tx.prisma.restatement.updateMany({ where: { id: { in: [...ids] } }, data });
  }

  async clearDecision(tx: Transaction, id: number): Promise<void> {
    await tx.query('UPDATE restatements SET decision = NULL WHERE id = $1', [id]);
  }

  /** The jobs have no key: one that is running may have read the tables before this commit. */
  queue(tx: Transaction, indexIds: readonly string[]): void {
    if (indexIds.length === 0) return;
    const ids = this.toQueue.get(tx) ?? new Set();
    for (const id of indexIds) ids.add(id);
    if (this.toQueue.has(tx)) return;
    this.toQueue.set(tx, ids);
    tx.afterCommit(() => this.jobs.add(RESTATEMENTS_QUEUE, ...[...ids].map((id) => ({ id }))));
  }

  private async find(reader: Reader, where: Prisma.RestatementWhereInput) {
    const query = { where, orderBy: { id: 'asc' }, ...WITH_CAUSES } as const;
    return (await reader.prisma.restatement.findMany(query)).map(restatementOf);
  }

  private async create(tx: Transaction, indexId: string, isOrdered: boolean): Promise<number> {
    const data = { indexId, isOrdered, status: 'assessing', openedAt: this.clock.timestamp() };
    return (await tx.prisma.restatement.create({ data, select: { id: true } })).id;
  }

  private async log(tx: Transaction, of: Pick<Restatement, 'id' | 'index'>, move: Move) {
    const { status, actor, note } = move;
    await tx.query(
      `INSERT INTO restatement_events (restatement_id, status, note, actor, at)
       VALUES ($1, $2, $3, $4, $5)`,
      [of.id, status, note, actor, this.clock.timestamp()],
    );
    const action = `restatement.${status}`;
    const subject = `restatement:${of.id}`;
    this.audit.record(tx, { actor, action, subject, details: { index: of.index, note } });
  }
}
