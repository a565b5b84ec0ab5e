import { Module } from '@nestjs/common';
import { IndicesModule } from '#indices';
import { ProofModule } from '#proof';
import { ProofController } from './proof.controller.js';
import { ReconciliationsController } from './reconciliations.controller.js';

@Module({
  imports: [IndicesModule, ProofModule],
  controllers: [ProofController, ReconciliationsController],
})
export class ProofApiModule {}
