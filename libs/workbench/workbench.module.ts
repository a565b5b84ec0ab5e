import { Module } from '@nestjs/common';
import { AuditModule } from '#audit';
import { CalculationModule } from '#calculation';
import { DisclosureModule } from '#disclosure';
import { GovernanceModule } from '#governance';
import { IndicesModule } from '#indices';
import { MarketDataModule } from '#market-data';
import { DraftMembers } from './draft-members.js';
import { Drafts } from './drafts.js';
import { LaunchWarnings } from './launch-warnings.js';
import { DataNeeds } from './needs/data-needs.js';

const SERVICES = [DataNeeds, DraftMembers, Drafts, LaunchWarnings];

/** Helps with the design of an index, from a template to its launch. It owns no table. */
@Module({
  imports: [
    AuditModule,
    MarketDataModule,
    IndicesModule,
    CalculationModule,
    GovernanceModule,
    DisclosureModule,
  ],
  providers: SERVICES,
  exports: SERVICES,
})
export class WorkbenchModule {}
