import { Module } from '@nestjs/common';
import { IndicesModule } from '#indices';
import { ProofModule } from '#proof';
import { ProofController } from './proof.controller.js';

@Module({
  imports: [IndicesModule, ProofModule],
  controllers: [ProofController],
})
export class ProofApiModule {}
