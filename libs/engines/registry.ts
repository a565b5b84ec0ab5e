import { definedVolatility } from './defined-volatility/engine.js';
import { divisor } from './divisor/engine.js';
import type { Engine } from './engine.js';
import { weightedReturn } from './weighted-return/engine.js';

/** Nothing else in the platform names an engine. */
export const ENGINES: readonly Engine[] = [weightedReturn, divisor, definedVolatility];
