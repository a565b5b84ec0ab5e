import { Module } from '@nestjs/common';
import { IndicesModule } from '#indices';
import { MarketDataModule } from '#market-data';
import { Calculations } from './calculations.js';
import { Calculator } from './calculator.js';
import { ChainLinks } from './chain-links.js';
import { Changes } from './changes.js';
import { Constituents } from './constituents.js';
import { Explanations } from './explanations.js';
import { Inputs } from './inputs.js';
import { LevelTrends } from './level-trends.js';
import { Levels } from './levels.js';
import { LiveReaders } from './live-readers.js';
import { Overviews } from './overviews.js';
import { Replayer } from './replayer.js';
import { SpanReplayer } from './span-replayer.js';

@Module({
  imports: [MarketDataModule, IndicesModule],
  providers: [
    LiveReaders,
    Levels,
    LevelTrends,
    ChainLinks,
    Changes,
    Inputs,
    Calculator,
    Calculations,
    Replayer,
    SpanReplayer,
    Explanations,
    Constituents,
    Overviews,
  ],
  exports: [
    Levels,
    LevelTrends,
    ChainLinks,
    Changes,
    Inputs,
    Calculator,
    Calculations,
    Replayer,
    SpanReplayer,
    Explanations,
    Constituents,
    Overviews,
  ],
})
export class CalculationModule {}
