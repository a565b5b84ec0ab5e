import { setTimeout as sleep } from 'node:timers/promises';
import { InputError, messageOf } from '#values';

/** How long one part may take to stop. Work that is cut off is rolled back and done again. */
const GRACE_MS = 15_000;

/** What a server process has started, to be stopped in the reverse order. */
export class Lifetime {
  private readonly stops: (() => unknown)[] = [];
  private readonly ended: Promise<void>;
  private settle: (error?: Error) => void = () => undefined;

  private constructor() {
    this.ended = new Promise((resolve, reject) => {
      this.settle = (error) => (error ? reject(error) : resolve());
    });
    this.ended.catch(() => undefined);
  }

  /** Runs `work`, then stops all that it started, however it ended. */
  static async run(work: (lifetime: Lifetime) => Promise<void>): Promise<void> {
    const lifetime = new Lifetime();
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => lifetime.end());
    process.on('uncaughtException', (error) => lifetime.end(error));
    try {
      await work(lifetime);
    } finally {
      await lifetime.stop();
      // A connection to a server that is away must not keep the process alive.
      setTimeout(() => process.exit(), 200).unref();
    }
  }

  /** Like `run`, for work that ends by itself. A signal interrupts it, which is a failure. */
  static task(work: (lifetime: Lifetime) => Promise<void>): Promise<void> {
    return Lifetime.run((lifetime) => {
      const interrupted = lifetime.untilEnded().then(() => {
        throw new InputError('interrupted');
      });
      return Promise.race([work(lifetime), interrupted]);
    });
  }

  onStop(stop: () => unknown): void {
    this.stops.push(stop);
  }

  /** Settles on a signal, or on the failure of a part. */
  untilEnded(): Promise<void> {
    return this.ended;
  }

  end(error?: Error): void {
    this.settle(error);
  }

  private async stop(): Promise<void> {
    for (const stop of this.stops.toReversed()) {
      try {
        await Promise.race([stop(), sleep(GRACE_MS, undefined, { ref: false })]);
      } catch (error) {
        console.error(`indexdesk: while stopping: ${messageOf(error)}`);
      }
    }
  }
}
