import { Module } from '@nestjs/common';
import { RebalancesModule } from '#rebalances';
import { RebalancesController } from './rebalances.controller.js';
import { SelectionsController } from './selections.controller.js';

@Module({
  imports: [RebalancesModule],
  controllers: [RebalancesController, SelectionsController],
})
export class RebalancesApiModule {}
