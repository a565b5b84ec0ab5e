import { RESTATEMENTS_QUEUE, Restater } from '#restatement';
import type { Processor } from './processor.js';

export const restatements: Processor = {
  queue: RESTATEMENTS_QUEUE,
  concurrency: 2,
  handle: (app, indexId) => app.get(Restater).settle(indexId),
  sweep: (app) => app.get(Restater).queueDue(),
};
