export * from './back-test.js';
export * from './checkpoint.js';
export * from './checks/index.js';
export type { Day } from './day/day.js';
export { findRoute } from './day/fx.js';
export * from './day/index-context.js';
export type { Journal, SeriesRead } from './day/journal.js';
export type { MissingInput } from './day/missing-input.js';
export * from './definition/definition.js';
export * from './definition/graph.js';
export * from './definition/parse.js';
export * from './definition/settings.js';
export {
  documentWithoutVariants,
  entryGiving,
  isInFamily,
  variantEntriesOf,
} from './definition/variants.js';
export * from './descriptions.js';
export * from './engine.js';
export * from './errors.js';
export * from './fold.js';
export type { Equation } from './formula.js';
export * from './members.js';
export { type Effect, EFFECTS, type Gain } from './move.js';
export * from './needs.js';
export * from './rebalance-files.js';
export * from './registry.js';
export * from './report.js';
export * from './review-preview.js';
export * from './selection-list.js';
export * from './solutions.js';
export * from './versions.js';
