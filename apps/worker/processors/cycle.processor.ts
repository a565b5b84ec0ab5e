import { Injectable } from '@nestjs/common';
import { Cycle } from '#cycle';
import { Runs } from '#runs';
import type { Processor } from './processor.js';

/** A job is one live index. */
@Injectable()
export class CycleProcessor implements Processor {
  constructor(
    private readonly cycle: Cycle,
    private readonly runs: Runs,
  ) {}

  async handle(indexId: string): Promise<void> {
    const hasUnblocked = await this.cycle.run(indexId);
    if (hasUnblocked) await this.runs.queueDue();
  }

  sweep(): Promise<void> {
    return this.cycle.sweep();
  }
}
