import { Injectable } from '@nestjs/common';
import { Clock, Config, RateLimitError } from '#platform';
import { MINUTE_MS, plural } from '#values';

/** Counts each caller's requests to this process within the current minute. */
@Injectable()
export class RateLimiter {
  private readonly counts = new Map<string, number>();
  private minute = 0;

  constructor(
    private readonly clock: Clock,
    private readonly config: Config,
  ) {}

  count(caller: string): void {
    const now = this.clock.now();
    const minute = Math.floor(now / MINUTE_MS);
    if (minute !== this.minute) this.counts.clear();
    this.minute = minute;
    const count = (this.counts.get(caller) ?? 0) + 1;
    this.counts.set(caller, count);
    const limit = this.config.requestsPerMinute;
    if (count <= limit) return;
    const seconds = Math.ceil(((minute + 1) * MINUTE_MS - now) / 1000);
    throw new RateLimitError(`the limit is ${plural(limit, 'request')} a minute`, seconds);
  }
}
