import { Injectable } from '@nestjs/common';
import { Proposals, Reviews, SettingsChanges } from '#governance';
import type { Processor } from './processor.js';

@Injectable()
export class ProposalProcessor implements Processor {
  constructor(
    private readonly proposals: Proposals,
    private readonly reviews: Reviews,
    private readonly settingsChanges: SettingsChanges,
  ) {}

  async handle(proposalId: string): Promise<void> {
    await this.proposals.reassess(Number(proposalId));
  }

  async sweep(): Promise<void> {
    await this.proposals.queueStale();
    await this.reviews.alertDue();
    await this.settingsChanges.applyDue();
  }
}
