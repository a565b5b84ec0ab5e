import { Injectable } from '@nestjs/common';
import {
  ConflictError,
  Database,
  NotFoundError,
  numberAfter,
  type Page,
  pageOf,
  type PageRequest,
  type Reader,
} from '#platform';
import { dayNumberOf, required } from '#values';
import { Batches, type Source } from '../batches.js';
import { type Author, type BatchResult, Recorder } from '../recorder.js';
import { type Hold, type HoldStatus, selectHolds, settleHolds } from '../screening/holds.js';

export interface HeldValue extends Omit<Hold, 'batch' | 'settledIn' | 'maxMove'> {
  readonly source: Source;
  /** The batch that released, rejected or superseded it. */
  readonly settledBy: Source | null;
}

/** The closes that were kept from live indices, and operators' decisions on them. */
@Injectable()
export class HeldValues {
  constructor(
    private readonly database: Database,
    private readonly batches: Batches,
    private readonly recorder: Recorder,
  ) {}

  /** Those that await a decision, oldest day first. */
  async open(reader: Reader): Promise<HeldValue[]> {
    const holds = await selectHolds(reader, 'status = $1 ORDER BY date, symbol', 'open');
    return this.described(reader, holds);
  }

  /** Newest first. */
  list(query: PageRequest & { readonly status?: HoldStatus }): Promise<Page<HeldValue>> {
    const where = `status = coalesce($1, status) AND ($2::int IS NULL OR id < $2)
      ORDER BY id DESC LIMIT $3`;
    const read = async (take: number) => {
      const holds = await selectHolds(this.database, where, query.status, numberAfter(query), take);
      return this.described(this.database, holds);
    };
    return pageOf(query, read, ({ id }) => id);
  }

  /** Makes the value an observation. A rejected value may still be released. */
  async release(author: Author, id: number): Promise<BatchResult> {
    const { symbol, date, value } = await this.get(this.database, id);
    const name = `release of the held close of ${symbol} on ${date}`;
    return this.recorder.change(author, 'release', name, async (sink, { tx, batch }) => {
      requireStatus(await this.get(tx, id), 'open', 'rejected');
      await settleHolds(tx, batch, [[id, 'released']]);
      sink.observation(symbol, 'close', dayNumberOf(date), value);
    });
  }

  async reject(author: Author, id: number): Promise<BatchResult> {
    const { symbol, date } = await this.get(this.database, id);
    const name = `rejection of the held close of ${symbol} on ${date}`;
    return this.recorder.change(author, 'withdrawal', name, async (_, { tx, batch }) => {
      requireStatus(await this.get(tx, id), 'open');
      await settleHolds(tx, batch, [[id, 'rejected']]);
    });
  }

  private async get(reader: Reader, id: number): Promise<Hold> {
    const [hold] = await selectHolds(reader, 'id = $1', id);
    if (!hold) throw new NotFoundError(`there is no held value ${id}`);
    return hold;
  }

  private async described(reader: Reader, holds: readonly Hold[]): Promise<HeldValue[]> {
    const ids = holds.flatMap(({ batch, settledIn }) => [batch, settledIn ?? batch]);
    const sources = await this.batches.sources(reader, ids);
    return holds.map(({ batch, settledIn, maxMove: _, ...hold }) => ({
      ...hold,
      source: required(sources.get(batch), 'the batch of a held value'),
      settledBy: sources.get(settledIn ?? 0) ?? null,
    }));
  }
}

function requireStatus({ symbol, date, status }: Hold, ...allowed: HoldStatus[]): void {
  if (allowed.includes(status)) return;
  throw new ConflictError(`the held close of ${symbol} on ${date} has already been ${status}`);
}
