export * from './definitions.js';
export {
  backTestedThrough,
  type Index,
  INDEX_STATUSES,
  type IndexStatus,
  isBackTested,
} from './index-record.js';
export { parseAlone } from './family-rules.js';
export * from './indices.js';
export * from './indices.module.js';
export * from './templates.js';
