import { Module } from '@nestjs/common';
import { CalculationModule } from '#calculation';
import { IndicesModule } from '#indices';
import { MarketDataModule } from '#market-data';
import { ActionPreviews } from './action-previews.js';
import { FileRegister } from './file-register.js';
import { Previews } from './previews.js';
import { RebalanceFileChecks } from './rebalance-file-checks.js';
import { Rebalances } from './rebalances.js';
import { Selections } from './selections.js';

@Module({
  imports: [MarketDataModule, IndicesModule, CalculationModule],
  providers: [Rebalances, Selections, FileRegister, Previews, RebalanceFileChecks, ActionPreviews],
  exports: [Rebalances, Selections, FileRegister, Previews],
})
export class RebalancesModule {}
