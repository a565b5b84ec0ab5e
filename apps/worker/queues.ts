import type { Type } from '@nestjs/common';
import { CYCLE_QUEUE, CYCLE_WAKE_QUEUE } from '#cycle';
import { DELIVERY_QUEUES, MAX_RECIPIENTS } from '#delivery';
import { PROPOSALS_QUEUE } from '#governance';
import { FIXINGS_QUEUE } from '#intraday';
import { RESTATEMENTS_QUEUE } from '#restatement';
import { RUNS_QUEUE } from '#runs';
import { MAX_SOURCES, SOURCES_QUEUE } from '#sources';
import { BatchProcessor } from './processors/batch.processor.js';
import { CycleProcessor } from './processors/cycle.processor.js';
import { DeliveryProcessor } from './processors/delivery.processor.js';
import { FixingProcessor } from './processors/fixing.processor.js';
import type { Processor } from './processors/processor.js';
import { ProposalProcessor } from './processors/proposal.processor.js';
import { RestatementProcessor } from './processors/restatement.processor.js';
import { RunProcessor } from './processors/run.processor.js';
import { SourceProcessor } from './processors/source.processor.js';

export interface Queue<Handler = Type<Processor>> {
  readonly name: string;
  /** How many of its jobs one worker runs at once. */
  readonly concurrency: number;
  readonly processor: Handler;
}

/** Several indices at once keep the engine busy while the database works. */
export const CYCLE_CONCURRENCY = 4;

/** In the order in which they are swept. */
export const QUEUES: readonly Queue[] = [
  { name: RUNS_QUEUE, concurrency: 2, processor: RunProcessor },
  // There is room for every source, so that none waits for another's server.
  { name: SOURCES_QUEUE, concurrency: MAX_SOURCES, processor: SourceProcessor },
  { name: FIXINGS_QUEUE, concurrency: 1, processor: FixingProcessor },
  { name: CYCLE_QUEUE, concurrency: CYCLE_CONCURRENCY, processor: CycleProcessor },
  // New data has a queue of its own, so that it waits behind no index.
  { name: CYCLE_WAKE_QUEUE, concurrency: 1, processor: BatchProcessor },
  { name: RESTATEMENTS_QUEUE, concurrency: 2, processor: RestatementProcessor },
  { name: PROPOSALS_QUEUE, concurrency: 1, processor: ProposalProcessor },
  // There is room for every webhook and destination, so that none waits for another's server.
  {
    name: DELIVERY_QUEUES.webhook,
    concurrency: MAX_RECIPIENTS.webhook,
    processor: DeliveryProcessor,
  },
  {
    name: DELIVERY_QUEUES.destination,
    concurrency: MAX_RECIPIENTS.destination,
    processor: DeliveryProcessor,
  },
  { name: DELIVERY_QUEUES.mailbox, concurrency: 4, processor: DeliveryProcessor },
];
