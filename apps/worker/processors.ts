import type { Processor } from './processor.js';

export const PROCESSORS: readonly Processor[] = [];
