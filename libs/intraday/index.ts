import { Feature } from '#platform';
import { FixingLog } from './fixing-log.js';
import { Fixings } from './fixings.js';
import { IndicativeLevels } from './indicative-levels.js';
import { Indicator } from './indicator.js';
import { Ticks } from './ticks.js';

export * from './fixing-log.js';
export * from './fixings.js';
export * from './indicative-levels.js';
export * from './indicator.js';
export * from './ticks.js';

@Feature(Ticks, Indicator, IndicativeLevels, Fixings, FixingLog)
export class IntradayModule {}
