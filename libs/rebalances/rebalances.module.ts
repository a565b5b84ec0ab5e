import { Module } from '@nestjs/common';
import { CalculationModule } from '#calculation';
import { IndicesModule } from '#indices';
import { MarketDataModule } from '#market-data';
import { PublicationModule } from '#publication';
import { ActionPreviews } from './action-previews.js';
import { FileRegister } from './file-register.js';
import { Previews } from './previews.js';
import { RebalanceFileChecks } from './rebalance-file-checks.js';
import { Rebalances } from './rebalances.js';
import { Selections } from './selections.js';
import { ShareChangeNotices } from './share-change-notices.js';

@Module({
  imports: [MarketDataModule, IndicesModule, CalculationModule, PublicationModule],
  providers: [
    Rebalances,
    Selections,
    FileRegister,
    Previews,
    RebalanceFileChecks,
    ActionPreviews,
    ShareChangeNotices,
  ],
  exports: [Rebalances, Selections, FileRegister, Previews, ShareChangeNotices],
})
export class RebalancesModule {}
