// What `import … from 'indexdesk'` gives: the engines and readers, with no server code.
// These names are kept from release to release. docs/library.md shows their use.
export { Calendar, Calendars } from '#calendars';
export {
  backTest,
  type BackTestOptions,
  type CalculatedDay,
  CalculationError,
  type Checkpoint,
  type Definition,
  fold,
  type FoldOptions,
  onlyVersion,
  parseDefinition,
  parseDefinitions,
  type Report,
  withEngineVersions,
} from '#engines';
export {
  type CorporateAction,
  Facts,
  FactsBuilder,
  type FactSink,
  type InstrumentRecord,
  type RebalanceFile,
} from '#facts';
export {
  readDefinitions,
  readFacts,
  type ReadOptions,
  type ReadSummary,
  type Source,
  sourceOf,
} from '#formats';
export { type CalendarDate, dayNumberOf, FaultsError, InputError, toDate } from '#values';
