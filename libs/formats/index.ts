export { limited } from './bytes/unpack.js';
export * from './csv-writer.js';
export * from './definitions.js';
export {
  type CellFault,
  LayoutError,
  MAX_LISTED_FAULTS,
  NotATableError,
  type UnknownLayout,
} from './faults.js';
export * from './file-names.js';
export { checkAction } from './kinds/action.js';
export { checkInstrument, MAX_STALE_DAYS } from './kinds/instrument.js';
export { MAX_RESCALED_GAP } from './kinds/rebalance.js';
export { MAPPABLE_FIELDS, Mapping, MAX_MAPPINGS, unusedOptions } from './layouts/mapping.js';
export * from './limits.js';
export * from './look-alikes.js';
export * from './options.js';
export * from './read-facts.js';
export * from './read-levels.js';
export * from './reconcile.js';
export * from './selection-csv.js';
export { type DrainingSink, type Source, sourceOf } from './source.js';
export * from './summary.js';
export { settleSplits } from './unconfirmed-splits.js';
export * from './write-facts.js';
