import { Proposals, PROPOSALS_QUEUE, Reviews } from '#governance';
import type { Processor } from './processor.js';

export const proposals: Processor = {
  queue: PROPOSALS_QUEUE,
  concurrency: 1,
  handle: (app, id) => app.get(Proposals).reassess(Number(id)),
  async sweep(app) {
    await app.get(Proposals).queueStale();
    await app.get(Reviews).alertDue();
  },
};
