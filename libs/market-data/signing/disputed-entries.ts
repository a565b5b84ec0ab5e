import type { BatchHooks } from '../batch-hooks.js';
import type { NewBatch } from '../batches.js';
import type { Close } from '../screening/examine.js';
import type { OpenBatch } from '../writing/open-batch.js';
import type { SensitiveFact } from './sensitive-facts.js';

const WRITTEN_CLOSES = `
  SELECT s.symbol, o.date, o.value FROM observations o JOIN series s ON s.id = o.series
  WHERE o.batch = $1 AND s.field = 'close' AND o.value IS NOT NULL ORDER BY s.symbol, o.date`;

/** No second source holds a close that was entered by hand, so entering one could undo its hold. */
export async function disputedEntriesOf(
  { tx, batch }: OpenBatch,
  { kind }: NewBatch,
  hooks: BatchHooks,
): Promise<SensitiveFact[]> {
  if (kind !== 'entry') return [];
  const closes = await tx.query<Close>(WRITTEN_CLOSES, [batch]);
  const disputes = closes.length > 0 ? await hooks.disputes.run(tx, closes) : [];
  return disputes.flat().map(({ symbol, date, cause }) => ({
    description: `entered by hand: ${cause}`,
    touches: [['symbol', symbol, date]],
  }));
}
