import { Module } from '@nestjs/common';
import { CalculationModule } from '#calculation';
import { IndicesModule } from '#indices';
import { PublicationModule } from '#publication';
import { HoldingsController } from './holdings.controller.js';
import { IndicesController } from './indices.controller.js';
import { LevelsController } from './levels.controller.js';

@Module({
  imports: [IndicesModule, CalculationModule, PublicationModule],
  controllers: [IndicesController, LevelsController, HoldingsController],
})
export class IndicesApiModule {}
