import { Injectable } from '@nestjs/common';
import { Fixings } from '#intraday';
import type { Processor } from './processor.js';

@Injectable()
export class FixingProcessor implements Processor {
  constructor(private readonly fixings: Fixings) {}

  handle(indexId: string): Promise<void> {
    return this.fixings.fixDue(indexId);
  }

  sweep(): Promise<void> {
    return this.fixings.sweep();
  }
}
