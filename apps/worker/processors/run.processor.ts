import { Injectable } from '@nestjs/common';
import { Runner, Runs } from '#runs';
import type { Processor } from './processor.js';

@Injectable()
export class RunProcessor implements Processor {
  constructor(
    private readonly runner: Runner,
    private readonly runs: Runs,
  ) {}

  handle(runId: string): Promise<void> {
    return this.runner.execute(runId);
  }

  sweep(): Promise<void> {
    return this.runs.sweep();
  }
}
