import { Module } from '@nestjs/common';
import { AccessModule } from '#access';
import { AuditModule } from '#audit';
import { CalculationModule } from '#calculation';
import { CycleModule } from '#cycle';
import { IndicesModule } from '#indices';
import { MarketDataModule } from '#market-data';
import { PublicationModule } from '#publication';
import { RebalancesModule } from '#rebalances';
import { RestatementModule } from '#restatement';
import { Assessments } from './assessments.js';
import { Committees } from './committees.js';
import { DecidedFacts } from './decided-facts.js';
import { Enactor } from './enactor.js';
import { Planner } from './planner.js';
import { Previewer } from './preview/previewer.js';
import { Projections } from './preview/projections.js';
import { ProposalReader } from './proposal-reader.js';
import { Proposals } from './proposals.js';
import { Referrals } from './referrals.js';
import { Reviews } from './reviews.js';
import { SymbolChanges } from './symbol-changes.js';
import { Voting } from './voting.js';

@Module({
  imports: [
    AuditModule,
    AccessModule,
    MarketDataModule,
    IndicesModule,
    CalculationModule,
    PublicationModule,
    RebalancesModule,
    CycleModule,
    RestatementModule,
  ],
  providers: [
    Committees,
    Reviews,
    Planner,
    Enactor,
    Projections,
    Previewer,
    Assessments,
    Proposals,
    ProposalReader,
    Voting,
    Referrals,
    DecidedFacts,
    SymbolChanges,
  ],
  exports: [Committees, Reviews, Proposals, ProposalReader, Voting],
})
export class GovernanceModule {}
