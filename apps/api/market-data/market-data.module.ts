import { Module } from '@nestjs/common';
import { MarketDataModule } from '#market-data';
import { CorporateActionsController } from './actions.controller.js';
import { AttributesController } from './attributes.controller.js';
import { CalendarsController } from './calendars.controller.js';
import { ColumnMappingsController } from './column-mappings.controller.js';
import { HeldValuesController } from './held-values.controller.js';
import { ImportsController } from './imports.controller.js';
import { InstrumentsController } from './instruments.controller.js';
import { RebalanceFilesController } from './rebalance-files.controller.js';
import { SeriesController } from './series.controller.js';
import { TimedPricesController } from './timed-prices.controller.js';

@Module({
  imports: [MarketDataModule],
  controllers: [
    ImportsController,
    ColumnMappingsController,
    InstrumentsController,
    SeriesController,
    AttributesController,
    CorporateActionsController,
    HeldValuesController,
    CalendarsController,
    RebalanceFilesController,
    TimedPricesController,
  ],
})
export class MarketDataApiModule {}
