import { Module } from '@nestjs/common';
import { AuditModule } from '#audit';
import { MarketDataModule } from '#market-data';
import { Definitions } from './definitions.js';
import { Indices } from './indices.js';
import { UnknownSymbols } from './unknown-symbols.js';

@Module({
  imports: [AuditModule, MarketDataModule],
  providers: [Indices, Definitions, UnknownSymbols],
  exports: [Indices, Definitions],
})
export class IndicesModule {}
