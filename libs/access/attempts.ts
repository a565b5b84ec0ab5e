import { Injectable } from '@nestjs/common';
import { Clock, Database, RateLimitError } from '#platform';
import { MINUTE_MS, plural } from '#values';

const WINDOW_MS = 15 * MINUTE_MS;

/** How many failures, or mailed links, a quarter of an hour may hold for one subject. */
export const MAX_SIGN_IN_FAILURES = { email: 10, address: 100, code: 5, mail: 3 };

type Counter = keyof typeof MAX_SIGN_IN_FAILURES;

/** Limits guessing. An attempt is counted before it is checked, so many at once cannot slip past. */
@Injectable()
export class Attempts {
  constructor(
    private readonly database: Database,
    private readonly clock: Clock,
  ) {}

  /** Counts an attempt, and refuses it if it is past the limit. */
  async count(counter: Counter, subject: string): Promise<void> {
    const { signInAttempts } = this.database.prisma;
    const now = this.clock.now();
    const key = keyOf(counter, subject);
    await signInAttempts.deleteMany({ where: { resetAt: { lte: new Date(now) } } });
    const { count, resetAt } = await signInAttempts.upsert({
      where: { key },
      create: { key, count: 1, resetAt: new Date(now + WINDOW_MS) },
      update: { count: { increment: 1 } },
    });
    if (count <= MAX_SIGN_IN_FAILURES[counter]) return;
    const seconds = Math.ceil((resetAt.getTime() - now) / 1000);
    const wait = plural(Math.ceil(seconds / 60), 'minute');
    const what = counter === 'mail' ? 'requests for a link' : 'failed sign-ins';
    throw new RateLimitError(`too many ${what}. Try again in ${wait}.`, seconds);
  }

  /** Runs an attempt from a network address. It counts against that address only if it fails. */
  async from<T>(address: string, attempt: () => Promise<T>): Promise<T> {
    await this.count('address', address);
    const result = await attempt();
    await this.database.prisma.signInAttempts.updateMany({
      where: { key: keyOf('address', address) },
      data: { count: { decrement: 1 } },
    });
    return result;
  }

  async reset(counter: Counter, subject: string): Promise<void> {
    const where = { key: keyOf(counter, subject) };
    await this.database.prisma.signInAttempts.deleteMany({ where });
  }
}

const keyOf = (counter: Counter, subject: string) => `${counter} ${subject}`;
