import type { createRedisBackend, QueueBaseOptions } from 'bullmq';

/** Both backends do all that we ask of them, so the code is typed against BullMQ's default. */
export type Backend = typeof createRedisBackend;

/** Where BullMQ keeps the jobs. All the queues of a process share one. */
export interface QueueStore {
  readonly options: QueueBaseOptions;
  readonly backend: Backend;
  /** Whether it is known to be away, so that a caller need not wait for it. */
  readonly isAway: boolean;
  close(): Promise<void> | void;
}
