import { Feature } from '#platform';
import { Batches } from './batches.js';
import { FactStore } from './fact-store.js';
import { Imports } from './importing/imports.js';
import { Recorder } from './recorder.js';
import { CalendarDays } from './records/calendar-days.js';
import { CorporateActions } from './records/corporate-actions.js';
import { HeldValues } from './records/held-values.js';
import { Instruments } from './records/instruments.js';
import { Observations } from './records/observations.js';
import { RebalanceFiles } from './records/rebalance-files.js';
import { TimedPrices } from './records/timed-prices.js';

export * from './batches.js';
export type { Changes } from './changes.js';
export * from './fact-store.js';
export * from './importing/imports.js';
export * from './recorder.js';
export * from './records/calendar-days.js';
export * from './records/corporate-actions.js';
export * from './records/held-values.js';
export * from './records/instruments.js';
export * from './records/observations.js';
export * from './records/rebalance-files.js';
export * from './records/timed-prices.js';
export { HOLD_STATUSES, type HoldStatus } from './screening/holds.js';
export type { PriceUse } from './screening/price-uses.js';
export type { BatchSink } from './writing/batch-sink.js';

@Feature(
  Batches,
  FactStore,
  Recorder,
  Imports,
  HeldValues,
  Instruments,
  Observations,
  CorporateActions,
  CalendarDays,
  RebalanceFiles,
  TimedPrices,
)
export class MarketDataModule {}
