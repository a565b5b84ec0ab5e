export * from './alerts.js';
export { BlockedDays } from './blocked-days.js';
export * from './carries.js';
export * from './cycle.js';
export * from './cycle.module.js';
export { lastClosedDay } from './due-days.js';
export * from './interventions.js';
export * from './live-days.js';
export * from './statuses.js';
