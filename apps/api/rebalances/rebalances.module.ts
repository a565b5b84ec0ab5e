import { Module } from '@nestjs/common';
import { RebalancesModule } from '#rebalances';
import { RebalancesController } from './rebalances.controller.js';

@Module({
  imports: [RebalancesModule],
  controllers: [RebalancesController],
})
export class RebalancesApiModule {}
