import { Injectable } from '@nestjs/common';
import { Poller, PollSchedule } from '#sources';
import type { Processor } from './processor.js';

@Injectable()
export class SourceProcessor implements Processor {
  constructor(
    private readonly schedule: PollSchedule,
    private readonly poller: Poller,
  ) {}

  handle(jobId: string): Promise<void> {
    return this.schedule.takeTurn(jobId, (sourceId) => this.poller.poll(sourceId));
  }

  sweep(): Promise<void> {
    return this.schedule.queueDue();
  }
}
