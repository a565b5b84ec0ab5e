import type { INestApplicationContext } from '@nestjs/common';

/** What a worker does with the jobs of one queue. */
export interface Processor {
  readonly queue: string;
  readonly concurrency: number;
  /** May run twice for one id, also at the same time. */
  handle(app: INestApplicationContext, id: string): Promise<void>;
  /** Queues whatever the tables say is due, which makes up for any job that was lost. */
  sweep?(app: INestApplicationContext): Promise<void>;
}
