import { cycle, cycleWake } from './cycle.js';
import { fixings } from './fixings.js';
import type { Processor } from './processor.js';
import { proposals } from './proposals.js';
import { restatements } from './restatements.js';
import { runs } from './runs.js';
import { webhooks } from './webhooks.js';

export const PROCESSORS: readonly Processor[] = [
  runs,
  webhooks,
  fixings,
  cycle,
  cycleWake,
  restatements,
  proposals,
];
