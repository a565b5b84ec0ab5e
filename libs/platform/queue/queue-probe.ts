import { setTimeout as sleep } from 'node:timers/promises';
import { NO_ANSWER } from './queue-faults.js';

/** A queue that takes longer than this over one small write is not working. */
export const MAX_PROBE_MS = 5000;

/** Tries the queue. Callers share one attempt, so that they cannot pile up on a queue that hangs. */
export class QueueProbe {
  private attempt: { readonly ended: Promise<true>; readonly startedAt: number } | undefined;
  private lastFault: string | undefined;

  constructor(private readonly findFault: () => Promise<string | undefined>) {}

  /** What is wrong, if anything. If the attempt outlasts `waitMs`, this is what the last one found. */
  async fault(waitMs: number): Promise<string | undefined> {
    const { ended, startedAt } = (this.attempt ??= this.start());
    const leftMs = startedAt + MAX_PROBE_MS - performance.now();
    const timeout = sleep(Math.max(0, Math.min(waitMs, leftMs)), false, { ref: false });
    const hasEnded = await Promise.race([ended, timeout]);
    return hasEnded || waitMs < leftMs ? this.lastFault : NO_ANSWER;
  }

  private start() {
    const ended = this.findFault().then((fault) => {
      this.lastFault = fault;
      this.attempt = undefined;
      return true as const;
    });
    return { ended, startedAt: performance.now() };
  }
}
