import { Module } from '@nestjs/common';
import { GovernanceModule } from '#governance';
import { CommitteesController } from './committees.controller.js';
import { ProposalsController } from './proposals.controller.js';
import { RecusalsController } from './recusals.controller.js';
import { ReviewsController } from './reviews.controller.js';

@Module({
  imports: [GovernanceModule],
  controllers: [CommitteesController, ProposalsController, RecusalsController, ReviewsController],
})
export class GovernanceApiModule {}
