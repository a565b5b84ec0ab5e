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
import { SignOffsModule } from '#sign-offs';
import { Assessments } from './assessments.js';
import { ChainVotes } from './chain-votes.js';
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
import { SettingsChanges } from './settings-changes.js';
import { SymbolChanges } from './symbol-changes.js';
import { Voting } from './voting.js';

@Module({
  imports: [
    AuditModule,
    AccessModule,
    SignOffsModule,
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
    ChainVotes,
    Referrals,
    SettingsChanges,
    DecidedFacts,
    SymbolChanges,
  ],
  exports: [Committees, Reviews, Proposals, ProposalReader, SettingsChanges, Voting],
})
export class GovernanceModule {}
