import { Module } from '@nestjs/common';
import { AuditModule } from '#audit';
import { CycleModule } from '#cycle';
import { DeliveryModule } from '#delivery';
import { GovernanceModule } from '#governance';
import { IntradayModule } from '#intraday';
import { RestatementModule } from '#restatement';
import { RunsModule } from '#runs';
import { SourcesModule } from '#sources';
import type { Processor } from './processors/processor.js';
import { QUEUES } from './queues.js';
import { WORKED_QUEUES, Worker } from './worker.js';

const PROCESSORS = QUEUES.map(({ processor }) => processor);

@Module({
  imports: [
    AuditModule,
    DeliveryModule,
    CycleModule,
    SourcesModule,
    RunsModule,
    IntradayModule,
    RestatementModule,
    GovernanceModule,
  ],
  providers: [
    ...new Set(PROCESSORS),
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
