import { Injectable } from '@nestjs/common';
import { Restater } from '#restatement';
import type { Processor } from './processor.js';

@Injectable()
export class RestatementProcessor implements Processor {
  constructor(private readonly restater: Restater) {}

  handle(indexId: string): Promise<void> {
    return this.restater.settle(indexId);
  }

  sweep(): Promise<void> {
    return this.restater.queueDue();
  }
}
