import { Cycle, CYCLE_QUEUE, CYCLE_WAKE_QUEUE } from '#cycle';
import type { Processor } from './processor.js';

/** A job is one live index. Several at once keep the engine busy while the database works. */
export const cycle: Processor = {
  queue: CYCLE_QUEUE,
  concurrency: 4,
  handle: (app, id) => app.get(Cycle).run(id),
  sweep: (app) => app.get(Cycle).sweep(),
};

/** A job is one batch of data. It has a queue of its own, so that it waits behind no index. */
export const cycleWake: Processor = {
  queue: CYCLE_WAKE_QUEUE,
  concurrency: 1,
  handle: (app, batch) => app.get(Cycle).sweepAfter(Number(batch)),
};
