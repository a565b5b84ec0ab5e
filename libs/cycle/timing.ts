import type { MissingInput } from '#engines';
import { type Instant, MINUTE_MS } from '#values';
import type { Attempt } from './attempt.js';

import type { BlockedDay } from './blocked-days.js';

const FIRST_BACK_OFF_MS = MINUTE_MS / 4;
const MAX_BACK_OFF_MS = 15 * MINUTE_MS;
const UPSTREAM_GRACE_MS = MINUTE_MS;
const DOWNTIME_GRACE_MS = 60 * MINUTE_MS;

/** At the cut-off, with a minute's grace for an index that is catching up behind its upstream. */
export function alertTime(
  { cutOffAt }: Attempt,
  before: BlockedDay | undefined,
  missing: readonly MissingInput[],
  now: Instant,
): Instant {
  if (missing.some(({ kind }) => kind !== 'upstream')) return cutOffAt;
  return Math.max(cutOffAt, (before?.since.getTime() ?? now) + UPSTREAM_GRACE_MS);
}

/**
 * When a rule carries: at the cut-off. But a day that is first seen after it with no prices at all
 * was missed in downtime, when no file could be loaded. Carrying at once would publish a flat day.
 */
export function carryTime(
  { cutOffAt }: Attempt,
  before: BlockedDay | undefined,
  hasPrices: boolean,
  now: Instant,
): Instant {
  if (before?.carryAt) return Math.max(cutOffAt, before.carryAt.getTime());
  const firstSeen = before?.since.getTime() ?? now;
  const wasMissed = firstSeen >= cutOffAt && !hasPrices;
  return wasMissed ? firstSeen + DOWNTIME_GRACE_MS : cutOffAt;
}

/** Twice the pause that was set last time. Attempts that only waited do not lengthen it. */
export function backOffMs(before: BlockedDay | undefined): number {
  if (before?.state !== 'failed' || !before.wakeAt) return FIRST_BACK_OFF_MS;
  const lastMs = before.wakeAt.getTime() - before.attemptedAt.getTime();
  return Math.min(Math.max(2 * lastMs, FIRST_BACK_OFF_MS), MAX_BACK_OFF_MS);
}

export function firstAfter(now: Instant, ...times: (Instant | undefined)[]): Instant | undefined {
  const coming = times.flatMap((time) => (time !== undefined && time > now ? time : []));
  return coming.length > 0 ? Math.min(...coming) : undefined;
}
