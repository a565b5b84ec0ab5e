import { Module } from '@nestjs/common';
import { AuditModule } from '#audit';
import { CalculationModule } from '#calculation';
import { CycleModule } from '#cycle';
import { IndicesModule } from '#indices';
import { MarketDataModule } from '#market-data';
import { FixingLog } from './fixing-log.js';
import { Fixings } from './fixings.js';
import { IndicativeLevels } from './indicative-levels.js';
import { IntradayCalculator } from './intraday-calculator.js';
import { Ticks } from './ticks.js';

@Module({
  imports: [AuditModule, MarketDataModule, IndicesModule, CalculationModule, CycleModule],
  providers: [Ticks, IntradayCalculator, IndicativeLevels, Fixings, FixingLog],
  exports: [Ticks, IndicativeLevels, Fixings, FixingLog],
})
export class IntradayModule {}
