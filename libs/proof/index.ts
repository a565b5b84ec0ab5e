import { Feature } from '#platform';
import { Differences } from './differences.js';
import { Evidence } from './evidence.js';
import { Reconciliations } from './reconciliations.js';
import { BatchChecks } from './verification/batch-checks.js';
import { FileChecks } from './verification/file-checks.js';
import { IndexChecks } from './verification/index-checks.js';
import { ReplayChecks } from './verification/replay-checks.js';
import { Verifier } from './verifier.js';

export { INPUT_KINDS } from './changed-inputs.js';
export * from './differences.js';
export * from './evidence.js';
export * from './reconciliations.js';
export type { Tally } from './verification/findings.js';
export * from './verifier.js';

@Feature(
  Differences,
  Evidence,
  Reconciliations,
  BatchChecks,
  FileChecks,
  ReplayChecks,
  IndexChecks,
  Verifier,
)
export class ProofModule {}
