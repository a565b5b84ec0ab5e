import { Feature } from '#platform';
import { Assessments } from './assessments.js';
import { Committees } from './committees.js';
import { DecidedFacts } from './decided-facts.js';
import { ProposalReader } from './proposal-reader.js';
import { Enactor } from './enactor.js';
import { Planner } from './planner.js';
import { Projections } from './preview/projections.js';
import { Previewer } from './preview/previewer.js';
import { Proposals } from './proposals.js';
import { Referrals } from './referrals.js';
import { Reviews } from './reviews.js';
import { Voting } from './voting.js';

export * from './committees.js';
export * from './proposal-reader.js';
export * from './preview/preview.js';
export {
  EVENTS,
  MAX_PROPOSAL_INDICES,
  PROPOSAL_KINDS,
  PROPOSAL_STATUSES,
  type ProposalKind,
  type ProposalStatus,
} from './proposal.js';
export * from './proposals.js';
export * from './reviews.js';
export * from './voting.js';

@Feature(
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
)
export class GovernanceModule {}
