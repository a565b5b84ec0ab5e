import { Fixings, FIXINGS_QUEUE } from '#intraday';
import type { Processor } from './processor.js';

export const fixings: Processor = {
  queue: FIXINGS_QUEUE,
  concurrency: 1,
  handle: (app, id) => app.get(Fixings).fixDue(id),
  sweep: (app) => app.get(Fixings).sweep(),
};
