export * from './committees.js';
export * from './governance.module.js';
export * from './preview/preview.js';
export * from './proposal-reader.js';
export {
  EVENTS,
  MAX_PROPOSAL_INDICES,
  PROPOSAL_KINDS,
  PROPOSAL_STATUSES,
  type ProposalKind,
  type ProposalStatus,
  readProposal,
} from './proposal.js';
export * from './proposals.js';
export * from './reviews.js';
export * from './settings-changes.js';
export * from './voting.js';
