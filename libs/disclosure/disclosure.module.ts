import { Module } from '@nestjs/common';
import { AuditModule } from '#audit';
import { CalculationModule } from '#calculation';
import { IndicesModule } from '#indices';
import { MarketDataModule } from '#market-data';
import { PublicationModule } from '#publication';
import { RebalancesModule } from '#rebalances';
import { ConsultationReader } from './consultation-reader.js';
import { Consultations } from './consultations.js';
import { Documents } from './documents.js';
import { IndexCalendars } from './index-calendars.js';
import { Methodologies } from './methodologies.js';

@Module({
  imports: [
    AuditModule,
    MarketDataModule,
    IndicesModule,
    CalculationModule,
    PublicationModule,
    RebalancesModule,
  ],
  providers: [Documents, Methodologies, IndexCalendars, Consultations, ConsultationReader],
  exports: [Documents, Methodologies, IndexCalendars, Consultations, ConsultationReader],
})
export class DisclosureModule {}
