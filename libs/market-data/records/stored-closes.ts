import { Injectable } from '@nestjs/common';
import type { Reader, Transaction } from '#platform';
import { type CalendarDate, earlierOf } from '#values';
import { BatchHooks } from '../batch-hooks.js';
import type { NewBatch } from '../batches.js';
import { type Recorded, Recorder } from '../recorder.js';
import type { Close } from '../screening/examine.js';
import { type Dispute, selectHolds } from '../screening/holds.js';

type CloseKey = Omit<Close, 'value'>;

const IN_FORCE = `
  SELECT k.symbol, k.date, o.value, b.kind FROM unnest($1::text[], $2::date[]) k(symbol, date)
    JOIN series s ON s.symbol = k.symbol AND s.field = 'close',
    LATERAL (SELECT value, batch FROM observations WHERE series = s.id AND date = k.date
             ORDER BY batch DESC LIMIT 1) o
    JOIN batches b ON b.id = o.batch
  WHERE o.value IS NOT NULL`;

const keyOf = ({ symbol, date }: CloseKey) => `${date} ${symbol}`;

/** The stored closes as a second source meets them. The caller holds the lock on batches. */
@Injectable()
export class StoredCloses {
  constructor(
    private readonly recorder: Recorder,
    private readonly hooks: BatchHooks,
  ) {}

  /** Those that came in a file. An operator has vouched for the others, by entry or release. */
  async imported(reader: Reader, keys: readonly CloseKey[]): Promise<Close[]> {
    return (await inForce(reader, keys)).filter(({ kind }) => kind === 'import');
  }

  /** Those that are neither stored nor held. */
  async absent<T extends CloseKey>(reader: Reader, keys: readonly T[]): Promise<T[]> {
    const held = await selectHolds(reader, 'status = $1', 'open');
    const present = new Set([...(await inForce(reader, keys)), ...held].map(keyOf));
    return keys.filter((key) => !present.has(keyOf(key)));
  }

  /** Whether live indices have yet to publish with each. One that no live index uses is left out. */
  async byUse<T extends CloseKey>(reader: Reader, closes: readonly T[]) {
    const symbols = [...new Set(closes.map(({ symbol }) => symbol))];
    const uses = symbols.length > 0 ? await this.hooks.priceUses.run(reader, symbols) : [];
    const lastDays = new Map<string, CalendarDate>();
    for (const { symbol, liveAfter } of uses.flat()) {
      if (liveAfter) lastDays.set(symbol, earlierOf(lastDays.get(symbol) ?? liveAfter, liveAfter));
    }
    const used = closes.filter(({ symbol }) => lastDays.has(symbol));
    const isAwaited = ({ symbol, date }: T) => date > (lastDays.get(symbol) ?? date);
    return { awaited: used.filter(isAwaited), published: used.filter((each) => !isAwaited(each)) };
  }

  /** Takes stored closes out of use, and holds them for an operator. */
  hold(
    tx: Transaction,
    batch: Omit<NewBatch, 'kind'>,
    disputes: readonly Dispute[],
  ): Promise<Recorded> {
    return this.recorder.record(tx, { ...batch, kind: 'entry' }, (sink) => {
      for (const dispute of disputes) sink.dispute(dispute);
    });
  }
}

function inForce(reader: Reader, keys: readonly CloseKey[]) {
  const values = [keys.map(({ symbol }) => symbol), keys.map(({ date }) => date)];
  return reader.query<Close & Pick<NewBatch, 'kind'>>(IN_FORCE, values);
}
