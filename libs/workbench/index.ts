export * from './draft-members.js';
export * from './drafts.js';
export * from './launch-warnings.js';
export * from './needs/data-needs.js';
export { NEED_STATUSES } from './needs/need.js';
export * from './workbench.module.js';
