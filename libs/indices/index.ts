import { Feature } from '#platform';
import { Definitions } from './definitions.js';
import { Indices } from './indices.js';

export * from './definitions.js';
export {
  backTestedThrough,
  type Index,
  INDEX_STATUSES,
  type IndexStatus,
  isBackTested,
} from './index-record.js';
export * from './indices.js';
export * from './templates.js';

@Feature(Indices, Definitions)
export class IndicesModule {}
