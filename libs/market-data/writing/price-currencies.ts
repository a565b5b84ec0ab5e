import { type InstrumentRecord, type PriceCurrency, RECORD_NAMES, rowsForCurrencies } from '#facts';
import { plural } from '#values';
import { Snapshot } from '../reading/snapshot.js';
import type { OpenBatch } from './open-batch.js';
import type { RecordWriter } from './record-writer.js';

const MAX_NAMED_INSTRUMENTS = 10;

/**
 * Gives the currency of its prices to each instrument that has none. The batch's actions must be
 * written already, and its instruments still pending, since a batch writes each row only once.
 */
export async function setCurrencies(
  openBatch: OpenBatch,
  stated: readonly PriceCurrency[],
  writer: RecordWriter<InstrumentRecord>,
): Promise<void> {
  const symbols = stated.map(({ symbol }) => symbol);
  const stored = [...(await new Snapshot(openBatch.batch).follow(openBatch.tx, symbols)).values()];
  const instruments = new Map<string, InstrumentRecord>();
  for (const row of [...stored.flatMap(({ rows }) => rows), ...writer.pendingRecords]) {
    const name = RECORD_NAMES.instrument(row);
    instruments.set(name, { ...instruments.get(name), ...row });
  }
  const actions = stored.flatMap((facts) => facts.actions);
  const rows = rowsForCurrencies(stated, [...instruments.values()], actions);
  if (rows.length === 0) return;
  for (const row of rows) {
    writer.add({ ...instruments.get(RECORD_NAMES.instrument(row)), ...row }, 'merge');
  }
  const named = rows
    .slice(0, MAX_NAMED_INSTRUMENTS)
    .map(({ symbol, currency = '' }) => `${symbol} ${currency}`);
  if (rows.length > named.length) named.push('…');
  const count = plural(rows.length, 'instrument');
  openBatch.warn(`the prices set the currency of ${count} that had none: ${named.join(', ')}`);
}
