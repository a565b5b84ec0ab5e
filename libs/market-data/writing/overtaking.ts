import { dayNumberOf } from '#values';
import { readTouches, type Touch } from '../changes.js';
import { selectHolds } from '../screening/holds.js';
import type { PriceScreen } from '../screening/price-screen.js';
import { OvertakenError } from './isolation.js';
import type { OpenBatch } from './open-batch.js';

const HELD_OR_SETTLED_IN =
  '(batch > $1 AND batch <= $2) OR ("settledIn" > $1 AND "settledIn" <= $2)';

/**
 * Throws unless the batch would be the same if it had been written just now. The caller holds both
 * locks, and `latest` is the last batch that anyone else has recorded.
 */
export async function refuseIfOvertaken(
  openBatch: OpenBatch,
  screen: PriceScreen,
  latest: number,
): Promise<void> {
  if (latest >= openBatch.batch) throw new OvertakenError(`batch ${latest} came first`);
  // Later days do not matter, so the day's prices leave an import of history alone.
  for (const [scope, name, from] of await touchesSince(openBatch, latest)) {
    const days = openBatch.footprint.daysOf(scope, name);
    if (days && (from === undefined || dayNumberOf(from) <= days.last)) {
      throw new OvertakenError(`another batch changed the ${scope} ${name}`);
    }
  }
  if (await screen.isOutdated()) throw new OvertakenError('its prices need other checks now');
}

async function touchesSince({ tx, previous }: OpenBatch, latest: number): Promise<Touch[]> {
  if (latest === previous) return [];
  const holds = await selectHolds(tx, HELD_OR_SETTLED_IN, previous, latest);
  return [
    ...(await readTouches(tx, previous, latest)),
    ...holds.map(({ symbol, date }): Touch => ['symbol', symbol, date]),
  ];
}
