import type { Instant } from '#values';

/** The only source of the time. Tests put another in its place. */
export class Clock {
  now(): Instant {
    return Date.now();
  }

  /** The same instant, as a `timestamptz` column takes it. */
  timestamp(): Date {
    return new Date(this.now());
  }
}
