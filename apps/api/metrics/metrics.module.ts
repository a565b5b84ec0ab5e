import { Module } from '@nestjs/common';
import { CycleModule } from '#cycle';
import { RunsModule } from '#runs';
import { MetricsController } from './metrics.controller.js';
import { Metrics } from './metrics.js';

@Module({
  imports: [CycleModule, RunsModule],
  controllers: [MetricsController],
  providers: [Metrics],
})
export class MetricsApiModule {}
