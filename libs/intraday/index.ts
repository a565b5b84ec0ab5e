export * from './fixing-log.js';
export * from './fixings.js';
export * from './indicative-levels.js';
export * from './intraday-calculator.js';
export * from './intraday.module.js';
export * from './ticks.js';
