import { cycle, cycleWake } from './cycle.js';
import type { Processor } from './processor.js';
import { proposals } from './proposals.js';
import { restatements } from './restatements.js';
import { runs } from './runs.js';

export const PROCESSORS: readonly Processor[] = [runs, cycle, cycleWake, restatements, proposals];
