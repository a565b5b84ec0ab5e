import { Module } from '@nestjs/common';
import { AuditModule } from '#audit';
import { CalculationModule } from '#calculation';
import { CycleModule } from '#cycle';
import { IndicesModule } from '#indices';
import { MarketDataModule } from '#market-data';
import { PublicationModule } from '#publication';
import { Assessor } from './assessor.js';
import { Candidates } from './candidates.js';
import { Cascade } from './cascade.js';
import { ChainLinker } from './chain-linker.js';
import { Corrections } from './corrections.js';
import { Correctors } from './correctors.js';
import { DifferenceFinder } from './difference-finder.js';
import { Forecasts } from './forecasts.js';
import { OpenFiles } from './open-files.js';
import { PolicyEnforcer } from './policy-enforcer.js';
import { Projector } from './projector.js';
import { PublishedDays } from './published-days.js';
import { Recalculator } from './recalculator.js';
import { RestatementReports } from './reports.js';
import { RestatementStore } from './restatement-store.js';
import { Restatements } from './restatements.js';
import { Restater } from './restater.js';

@Module({
  imports: [
    AuditModule,
    MarketDataModule,
    IndicesModule,
    CalculationModule,
    PublicationModule,
    CycleModule,
  ],
  providers: [
    RestatementStore,
    PublishedDays,
    Recalculator,
    Projector,
    Assessor,
    ChainLinker,
    Candidates,
    DifferenceFinder,
    Forecasts,
    Corrections,
    Correctors,
    Cascade,
    Restatements,
    OpenFiles,
    PolicyEnforcer,
    Restater,
    RestatementReports,
  ],
  exports: [Correctors, Recalculator, Restatements, Restater, RestatementReports],
})
export class RestatementModule {}
