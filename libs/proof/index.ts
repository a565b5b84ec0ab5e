export { INPUT_KINDS } from './changed-inputs.js';
export * from './differences.js';
export * from './evidence.js';
export * from './proof.module.js';
export * from './reconciliations.js';
export * from './upgrade-review.js';
export type { Tally } from './verification/findings.js';
export * from './verifier.js';
