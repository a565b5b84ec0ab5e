import { Injectable } from '@nestjs/common';
import { Cycle } from '#cycle';
import { Runs } from '#runs';
import type { Processor } from './processor.js';

/** A job is one live index, or a group of them. */
@Injectable()
export class CycleProcessor implements Processor {
  constructor(
    private readonly cycle: Cycle,
    private readonly runs: Runs,
  ) {}

  async handle(job: string): Promise<void> {
    const hasUnblocked = await this.cycle.run(job);
    if (hasUnblocked) await this.runs.queueDue();
  }

  sweep(): Promise<void> {
    return this.cycle.sweep();
  }
}
