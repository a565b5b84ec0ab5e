import { Feature } from '#platform';
import { FixingLog } from './fixing-log.js';
import { Fixings } from './fixings.js';
import { IndicativeLevels } from './indicative-levels.js';
import { IntradayCalculator } from './intraday-calculator.js';
import { Ticks } from './ticks.js';

export * from './fixing-log.js';
export * from './fixings.js';
export * from './indicative-levels.js';
export * from './intraday-calculator.js';
export * from './ticks.js';

@Feature(Ticks, IntradayCalculator, IndicativeLevels, Fixings, FixingLog)
export class IntradayModule {}
