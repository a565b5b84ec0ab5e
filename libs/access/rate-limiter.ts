import { Injectable } from '@nestjs/common';
import { Clock, Config, Database, Log, RateLimitError } from '#platform';
import { entryOf, messageOf, MINUTE_MS, plural, required } from '#values';

/** A process reserves this share of a caller's limit at a time. */
const BLOCK_SHARE = 0.01;

const RESERVE = `
  INSERT INTO request_counts AS c (minute, caller, count) VALUES ($1, $2, $3)
  ON CONFLICT (minute, caller) DO UPDATE SET count = c.count + $3 RETURNING count`;

interface Allowance {
  /** Requests that this process has reserved and not yet served. */
  left: number;
  /** The count over all processes, when this one last reserved. */
  count: number;
  reserving?: Promise<void>;
}

/**
 * Holds each caller to a number of requests a minute, over all API processes. A process reserves
 * requests in blocks from a count in the database, so most requests cost no round trip. The limit is
 * never passed, but a caller may be refused while other processes hold the rest of a block.
 */
@Injectable()
export class RateLimiter {
  private readonly allowances = new Map<string, Allowance>();
  private minute = 0;
  private cleanedMinute = 0;

  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
    private readonly config: Config,
    private readonly log: Log,
  ) {}

  async count(caller: string): Promise<void> {
    const now = this.clock.now();
    const minute = Math.floor(now / MINUTE_MS);
    if (minute !== this.minute) this.allowances.clear();
    this.minute = minute;
    const allowance = entryOf(this.allowances, caller, (): Allowance => {
      return { left: 0, count: 0 };
    });
    while (allowance.left === 0) {
      if (allowance.count >= this.config.requestsPerMinute) {
        const limit = plural(this.config.requestsPerMinute, 'request');
        const seconds = Math.ceil(((minute + 1) * MINUTE_MS - now) / 1000);
        throw new RateLimitError(`the limit is ${limit} a minute`, seconds);
      }
      allowance.reserving ??= this.reserve(minute, caller, allowance).finally(() => {
        allowance.reserving = undefined;
      });
      await allowance.reserving;
    }
    allowance.left--;
  }

  private async reserve(minute: number, caller: string, allowance: Allowance): Promise<void> {
    const limit = this.config.requestsPerMinute;
    const block = Math.ceil(limit * BLOCK_SHARE);
    allowance.count = await this.add(minute, caller, block).catch((error: unknown) => {
      // A database that takes no writes, as with a full disk, must not stop the downloads too.
      this.log.warn(`Requests are counted by this process alone: ${messageOf(error)}`);
      return allowance.count + block;
    });
    const excess = Math.max(0, allowance.count - limit);
    allowance.left += Math.max(0, block - excess);
  }

  private async add(minute: number, caller: string, block: number): Promise<number> {
    await this.cleanBefore(minute);
    const [row] = await this.database.query<{ count: number }>(RESERVE, [minute, caller, block]);
    return required(row, 'the count of requests').count;
  }

  /** The minute before stays, for a process whose clock is a little behind. */
  private async cleanBefore(minute: number): Promise<void> {
    if (this.cleanedMinute === minute) return;
    this.cleanedMinute = minute;
    await this.database.query('DELETE FROM request_counts WHERE minute < $1', [minute - 1]);
  }
}
