import { Module } from '@nestjs/common';
import { CalculationModule } from '#calculation';
import { IndicesModule } from '#indices';
import { RunsModule } from '#runs';
import { CalculationsController } from './calculations.controller.js';
import { RunsController } from './runs.controller.js';

@Module({
  imports: [IndicesModule, CalculationModule, RunsModule],
  controllers: [RunsController, CalculationsController],
})
export class RunsApiModule {}
