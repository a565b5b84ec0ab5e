import { Module } from '@nestjs/common';
import { AuditModule } from '#audit';
import { CalculationModule } from '#calculation';
import { IndicesModule } from '#indices';
import { MarketDataModule } from '#market-data';
import { PublicationModule } from '#publication';
import { Differences } from './differences.js';
import { Evidence } from './evidence.js';
import { ReconciliationRegister } from './reconciliation-register.js';
import { Reconciliations } from './reconciliations.js';
import { UpgradeReview } from './upgrade-review.js';
import { BatchChecks } from './verification/batch-checks.js';
import { FileChecks } from './verification/file-checks.js';
import { IndexChecks } from './verification/index-checks.js';
import { ReplayChecks } from './verification/replay-checks.js';
import { SealChecks } from './verification/seal-checks.js';
import { Verifier } from './verifier.js';

@Module({
  imports: [AuditModule, MarketDataModule, IndicesModule, CalculationModule, PublicationModule],
  providers: [
    Differences,
    Evidence,
    Reconciliations,
    ReconciliationRegister,
    BatchChecks,
    FileChecks,
    ReplayChecks,
    IndexChecks,
    SealChecks,
    Verifier,
    UpgradeReview,
  ],
  exports: [Differences, Evidence, ReconciliationRegister],
})
export class ProofModule {}
