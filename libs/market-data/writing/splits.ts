import { settleSplits } from '#formats';
import { groupBy } from '#values';
import { Snapshot } from '../reading/snapshot.js';
import { closesAround, Spans } from '../screening/spans.js';
import type { BatchWriter } from './batch-sink.js';
import type { OpenBatch } from './open-batch.js';

/** Once a batch's closes are written, writes those of its unconfirmed splits that they still need. */
export async function writeUnconfirmedSplits(
  openBatch: OpenBatch,
  writer: BatchWriter,
): Promise<void> {
  const bySymbol = groupBy(writer.unconfirmedSplits, ({ symbol }) => symbol);
  if (bySymbol.size === 0) return;
  const spans = new Spans();
  for (const { symbol, exDate } of writer.unconfirmedSplits) spans.add(symbol, exDate);
  const loads = closesAround(openBatch.tx, new Snapshot(openBatch.batch), spans.all);
  for await (const { facts, spans: some } of loads) {
    const unconfirmed = some.flatMap(({ symbol }) => bySymbol.get(symbol) ?? []);
    const { splits, warnings } = settleSplits(facts, unconfirmed);
    for (const warning of warnings) openBatch.warn(warning);
    await writer.take((sink) => splits.forEach((split) => sink.action(split)));
  }
}
