import { Module } from '@nestjs/common';
import { AuditModule } from '#audit';
import { CalculationModule } from '#calculation';
import { IndicesModule } from '#indices';
import { MarketDataModule } from '#market-data';
import { PublicationModule } from '#publication';
import { RebalancesModule } from '#rebalances';
import { SignOffsModule } from '#sign-offs';
import { Alerts } from './alerts.js';
import { BlockedDays } from './blocked-days.js';
import { Carries } from './carries.js';
import { CarryPolicy } from './carry-policy.js';
import { CorrectionHolds } from './correction-holds.js';
import { CutOffHooks } from './cut-off-hooks.js';
import { Cycle } from './cycle.js';
import { DayChecks } from './day-checks.js';
import { FailureRecorder } from './failure-recorder.js';
import { FileWatch } from './file-watch.js';
import { Interventions } from './interventions.js';
import { LevelCheck } from './level-check.js';
import { LevelHolds } from './level-holds.js';
import { LiveDays } from './live-days.js';
import { PostponementAlerts } from './postponement-alerts.js';
import { ProgressReader } from './progress-reader.js';
import { SignOffWaits } from './sign-off-waits.js';
import { Statuses } from './statuses.js';

@Module({
  imports: [
    AuditModule,
    SignOffsModule,
    MarketDataModule,
    IndicesModule,
    CalculationModule,
    PublicationModule,
    RebalancesModule,
  ],
  providers: [
    BlockedDays,
    Alerts,
    Carries,
    CarryPolicy,
    CorrectionHolds,
    CutOffHooks,
    DayChecks,
    FailureRecorder,
    LevelHolds,
    LevelCheck,
    LiveDays,
    PostponementAlerts,
    ProgressReader,
    SignOffWaits,
    Cycle,
    FileWatch,
    Statuses,
    Interventions,
  ],
  exports: [
    LevelHolds,
    CorrectionHolds,
    CutOffHooks,
    BlockedDays,
    Alerts,
    Carries,
    LiveDays,
    Cycle,
    Statuses,
    Interventions,
  ],
})
export class CycleModule {}
