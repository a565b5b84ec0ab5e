export { INPUT_KINDS } from './changed-inputs.js';
export * from './differences.js';
export * from './evidence.js';
export * from './proof.module.js';
export * from './reconciliation-register.js';
export { MAX_AGENT_FILE_BYTES } from './reconciliations.js';
export * from './upgrade-review.js';
export type { Tally } from './verification/findings.js';
export * from './verifier.js';
