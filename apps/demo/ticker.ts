import type { INestApplicationContext } from '@nestjs/common';
import { Ticks } from '#intraday';
import { Clock } from '#platform';
import { livePrices } from '#simulation';

export const TICK_EVERY_MS = 5000;

/** Makes the indicative levels move while New York is open. */
export async function postTicks(app: INestApplicationContext): Promise<void> {
  const prices = livePrices(app.get(Clock).now());
  if (prices.length > 0) await app.get(Ticks).post(prices);
}
