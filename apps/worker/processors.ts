import type { Processor } from './processor.js';
import { restatements } from './restatements.js';
import { runs } from './runs.js';

export const PROCESSORS: readonly Processor[] = [runs, restatements];
