import { Module } from '@nestjs/common';
import { CycleModule } from '#cycle';
import { CycleController } from './cycle.controller.js';

@Module({
  imports: [CycleModule],
  controllers: [CycleController],
})
export class CycleApiModule {}
