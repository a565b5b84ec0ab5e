import { Module } from '@nestjs/common';
import { CycleModule } from '#cycle';
import { GovernanceModule } from '#governance';
import { IntradayModule } from '#intraday';
import { PublicationModule } from '#publication';
import { RestatementModule } from '#restatement';
import { RunsModule } from '#runs';
import type { Processor } from './processors/processor.js';
import { QUEUES } from './queues.js';
import { WORKED_QUEUES, Worker } from './worker.js';

const PROCESSORS = QUEUES.map(({ processor }) => processor);

@Module({
  imports: [
    PublicationModule,
    CycleModule,
    RunsModule,
    IntradayModule,
    RestatementModule,
    GovernanceModule,
  ],
  providers: [
    ...PROCESSORS,
    {
      provide: WORKED_QUEUES,
      inject: PROCESSORS,
      useFactory: (...processors: Processor[]) =>
        QUEUES.map((queue, position) => ({ ...queue, processor: processors[position] })),
    },
    Worker,
  ],
})
export class WorkerModule {}
