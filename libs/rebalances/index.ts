export * from './file-register.js';
export * from './icalendar.js';
export { FILE_STATES, FREQUENCIES, type Rebalance } from './plan.js';
export * from './previews.js';
export * from './rebalances.js';
export * from './rebalances.module.js';
export * from './selections.js';
export * from './share-change-notices.js';
export { MAX_FILE_MEMBERS } from './rebalance-file-checks.js';
