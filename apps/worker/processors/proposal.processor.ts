import { Injectable } from '@nestjs/common';
import { Proposals, Reviews } from '#governance';
import type { Processor } from './processor.js';

@Injectable()
export class ProposalProcessor implements Processor {
  constructor(
    private readonly proposals: Proposals,
    private readonly reviews: Reviews,
  ) {}

  handle(proposalId: string): Promise<void> {
    return this.proposals.reassess(Number(proposalId));
  }

  async sweep(): Promise<void> {
    await this.proposals.queueStale();
    await this.reviews.alertDue();
  }
}
