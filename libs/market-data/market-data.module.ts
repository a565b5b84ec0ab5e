import { Module } from '@nestjs/common';
import { AuditModule } from '#audit';
import { SignOffsModule } from '#sign-offs';
import { BatchHooks } from './batch-hooks.js';
import { Batches } from './batches.js';
import { FactStore } from './fact-store.js';
import { ColumnMappings } from './importing/column-mappings.js';
import { Imports } from './importing/imports.js';
import { Recorder } from './recorder.js';
import { Attributes } from './records/attributes.js';
import { CalendarDays } from './records/calendar-days.js';
import { CorporateActions } from './records/corporate-actions.js';
import { HeldValues } from './records/held-values.js';
import { Instruments } from './records/instruments.js';
import { Observations } from './records/observations.js';
import { RebalanceFiles } from './records/rebalance-files.js';
import { StoredCloses } from './records/stored-closes.js';
import { TimedPrices } from './records/timed-prices.js';
import { BatchControl } from './signing/batch-control.js';

@Module({
  imports: [AuditModule, SignOffsModule],
  providers: [
    BatchControl,
    Batches,
    BatchHooks,
    FactStore,
    Recorder,
    Imports,
    ColumnMappings,
    HeldValues,
    Instruments,
    Observations,
    Attributes,
    CorporateActions,
    CalendarDays,
    RebalanceFiles,
    StoredCloses,
    TimedPrices,
  ],
  exports: [
    Batches,
    BatchHooks,
    FactStore,
    Recorder,
    Imports,
    ColumnMappings,
    HeldValues,
    Instruments,
    Observations,
    Attributes,
    CorporateActions,
    CalendarDays,
    RebalanceFiles,
    StoredCloses,
    TimedPrices,
  ],
})
export class MarketDataModule {}
