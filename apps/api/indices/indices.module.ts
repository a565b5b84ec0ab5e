import { Module } from '@nestjs/common';
import { CalculationModule } from '#calculation';
import { IndicesModule } from '#indices';
import { PublicationModule } from '#publication';
import { WorkbenchModule } from '#workbench';
import { HoldingsController } from './holdings.controller.js';
import { IndicesController } from './indices.controller.js';
import { LevelsController } from './levels.controller.js';

@Module({
  imports: [IndicesModule, CalculationModule, PublicationModule, WorkbenchModule],
  controllers: [IndicesController, LevelsController, HoldingsController],
})
export class IndicesApiModule {}
