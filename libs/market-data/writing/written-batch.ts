import { dateOfDayNumber } from '#values';
import type { WrittenBatch } from '../batch-hooks.js';
import type { NewBatch } from '../batches.js';
import type { BatchWriter } from './batch-sink.js';
import type { OpenBatch } from './open-batch.js';

/** What the hooks are told of a batch. Nothing, if it has changed nothing. */
export function writtenBatchOf(
  { batch, changes }: OpenBatch,
  { kind, actor, reason, isDryRun = false }: NewBatch,
  writer: BatchWriter,
): WrittenBatch | undefined {
  if (changes.isEmpty) return undefined;
  const closes = writer.observations.register.all.filter(({ field }) => field === 'close');
  const newSeries = closes
    .filter(({ stored, written }) => stored.isEmpty && !written.isEmpty)
    .map(({ symbol, written }) => ({ symbol, from: dateOfDayNumber(written.first) }));
  return {
    batch,
    kind,
    actor,
    reason,
    isDryRun,
    calendarDays: writer.calendarDays.written.map(({ record }) => record),
    newSeries,
    extendsSeries: closes.some(({ stored }) => !stored.isEmpty),
    rebalanceFiles: writer.rebalanceFiles.records,
    actions: writer.actions.records,
    replacedFiles: writer.rebalanceFiles.replacements,
    replacedActions: writer.actions.replacements,
  };
}
