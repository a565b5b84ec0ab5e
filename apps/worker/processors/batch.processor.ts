import { Injectable } from '@nestjs/common';
import { Cycle } from '#cycle';
import type { Processor } from './processor.js';

/** A job is one new batch of data, for which some live index may have been waiting. */
@Injectable()
export class BatchProcessor implements Processor {
  constructor(private readonly cycle: Cycle) {}

  handle(batch: string): Promise<void> {
    return this.cycle.sweepAfter(Number(batch));
  }
}
