import { Module } from '@nestjs/common';
import { CalculationModule } from '#calculation';
import { IndicesModule } from '#indices';
import { MarketDataModule } from '#market-data';
import { Attributions } from './attributions.js';
import { Benchmarks } from './benchmarks.js';
import { Comparisons } from './comparisons.js';
import { ComingActions } from './coming-actions.js';
import { Factsheets } from './factsheet/factsheets.js';
import { HistoryFiles } from './history-files.js';
import { Holders } from './holders.js';
import { IndexList } from './index-list.js';
import { Performances } from './performances.js';
import { Profiles } from './profiles.js';
import { ReferenceData } from './reference-data.js';
import { Spans } from './spans.js';
import { Turnovers } from './turnovers.js';

const SERVICES = [
  ComingActions,
  Holders,
  IndexList,
  Attributions,
  Comparisons,
  Factsheets,
  HistoryFiles,
  Performances,
  Profiles,
  Turnovers,
];

/** Describes stored levels to their readers. It stores nothing. */
@Module({
  imports: [MarketDataModule, IndicesModule, CalculationModule],
  providers: [...SERVICES, Benchmarks, ReferenceData, Spans],
  exports: SERVICES,
})
export class ReportingModule {}
