export * from './catalogue.js';
export { calendar as simulatedCalendar } from './economy.js';
export * from './files.js';
export * from './intraday.js';
export * from './random.js';
export * from './sponsor.js';
