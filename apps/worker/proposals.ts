import { Proposals, PROPOSALS_QUEUE } from '#governance';
import type { Processor } from './processor.js';

export const proposals: Processor = {
  queue: PROPOSALS_QUEUE,
  concurrency: 1,
  handle: (app, id) => app.get(Proposals).reassess(Number(id)),
  sweep: (app) => app.get(Proposals).queueStale(),
};
