import { Inject, Injectable } from '@nestjs/common';
import { SignedHeads } from '#audit';
import { Config, Jobs, Log } from '#platform';
import type { Processor } from './processors/processor.js';
import type { Queue } from './queues.js';

const SWEEP_QUEUE = 'sweep';

/** The injection token of the queues, each with an instance of its processor. */
export const WORKED_QUEUES = Symbol('worked queues');

/** Takes the jobs of every queue, and regularly sweeps the tables for work that is due. */
@Injectable()
export class Worker {
  constructor(
    @Inject(WORKED_QUEUES) private readonly queues: readonly Queue<Processor>[],
    private readonly signedHeads: SignedHeads,
    private readonly jobs: Jobs,
    private readonly config: Config,
    private readonly log: Log,
  ) {}

  /** Takes jobs until the returned function is called, which waits for those that are running. */
  async start(): Promise<() => Promise<void>> {
    const { sweepMs } = this.config;
    const workers = this.queues.map(({ name, concurrency, processor }) =>
      this.jobs.work(name, concurrency, (id) => processor.handle(id)),
    );
    workers.push(this.jobs.work(SWEEP_QUEUE, 1, () => this.sweep()));
    // The scheduler lives in the queue, which may come back empty, so every worker keeps it there.
    const schedule = () => this.jobs.schedule(SWEEP_QUEUE, sweepMs);
    const keeper = setInterval(() => void schedule(), sweepMs);
    await schedule();
    await this.jobs.add(SWEEP_QUEUE, { id: SWEEP_QUEUE, key: 'at-start' });
    return async () => {
      clearInterval(keeper);
      await Promise.all(workers.map((worker) => worker.close()));
    };
  }

  /** A sweep that fails does not keep the others from running. */
  async sweep(): Promise<void> {
    await this.signedHeads.signIfDue().catch((error: unknown) => {
      this.log.error('The head of the audit log was not signed', error);
    });
    // A processor that works several queues sweeps once for all of them.
    const names = new Map(this.queues.map(({ processor, name }) => [processor, name]));
    for (const [processor, name] of names) {
      await processor.sweep?.().catch((error: unknown) => {
        this.log.error('A sweep failed', error, { queue: name });
      });
    }
  }
}
