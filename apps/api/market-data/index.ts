import { CorporateActionsController } from './actions.controller.js';
import { CalendarsController } from './calendars.controller.js';
import { HeldValuesController } from './held-values.controller.js';
import { ImportsController } from './imports.controller.js';
import { InstrumentsController } from './instruments.controller.js';
import { RebalanceFilesController } from './rebalance-files.controller.js';
import { SeriesController } from './series.controller.js';
import { TimedPricesController } from './timed-prices.controller.js';

export const MARKET_DATA_CONTROLLERS = [
  ImportsController,
  InstrumentsController,
  SeriesController,
  CorporateActionsController,
  HeldValuesController,
  CalendarsController,
  RebalanceFilesController,
  TimedPricesController,
];
