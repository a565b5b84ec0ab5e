import { Module } from '@nestjs/common';
import { AuditModule } from '#audit';
import { CycleModule } from '#cycle';
import { MarketDataModule } from '#market-data';
import { RemoteModule } from '#remote';
import { SignOffsModule } from '#sign-offs';
import { CheckWaits } from './checking/check-waits.js';
import { Fallbacks } from './checking/fallbacks.js';
import { SecondCloses } from './checking/second-closes.js';
import { Fetcher } from './fetching/fetcher.js';
import { Locations } from './fetching/locations.js';
import { PollSchedule } from './fetching/poll-schedule.js';
import { FileImporter } from './file-importer.js';
import { FileLog } from './file-log.js';
import { Intake } from './intake.js';
import { Poller } from './poller.js';
import { SourceChecks } from './source-checks.js';
import { SourceFiles } from './source-files.js';
import { SourceWatch } from './source-watch.js';
import { Sources } from './sources.js';

@Module({
  imports: [AuditModule, RemoteModule, SignOffsModule, MarketDataModule, CycleModule],
  providers: [
    Sources,
    SourceChecks,
    SourceFiles,
    SourceWatch,
    PollSchedule,
    Poller,
    Locations,
    Fetcher,
    Intake,
    FileImporter,
    FileLog,
    SecondCloses,
    CheckWaits,
    Fallbacks,
  ],
  exports: [Sources, SourceFiles, PollSchedule, Poller],
})
export class SourcesModule {}
