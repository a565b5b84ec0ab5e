import { Runner, Runs, RUNS_QUEUE } from '#runs';
import type { Processor } from './processor.js';

export const runs: Processor = {
  queue: RUNS_QUEUE,
  concurrency: 2,
  handle: (app, id) => app.get(Runner).execute(id),
  sweep: (app) => app.get(Runs).sweep(),
};
