import { Module } from '@nestjs/common';
import { AuditModule } from '#audit';
import { CalculationModule } from '#calculation';
import { CycleModule } from '#cycle';
import { IndicesModule } from '#indices';
import { MarketDataModule } from '#market-data';
import { BackTests } from './back-tests.js';
import { Runner } from './runner.js';
import { Runs } from './runs.js';

@Module({
  imports: [AuditModule, MarketDataModule, IndicesModule, CalculationModule, CycleModule],
  providers: [Runs, Runner, BackTests],
  exports: [Runs, Runner],
})
export class RunsModule {}
