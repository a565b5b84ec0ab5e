import { type INestApplicationContext, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { type Clock, type Config, Jobs, Log } from '#platform';
import { features } from '../features.js';
import { PROCESSORS } from './processors.js';

const SWEEP_QUEUE = 'sweep';

@Module({})
class WorkerModule {}

/** The features with no HTTP around them. */
export function createContext(config: Config, clock: Clock): Promise<INestApplicationContext> {
  return NestFactory.createApplicationContext(
    { module: WorkerModule, imports: features(config, clock) },
    { logger: false, abortOnError: false },
  );
}

/** One sweep failing does not keep the others from running. */
export async function sweep(app: INestApplicationContext): Promise<void> {
  for (const processor of PROCESSORS) {
    await processor.sweep?.(app).catch((error: unknown) => {
      app.get(Log).error('A sweep failed', error, { queue: processor.queue });
    });
  }
}

/** Takes jobs until the returned function is called, which waits for those that are running. */
export async function startWorking(
  app: INestApplicationContext,
  { sweepMs }: Config,
): Promise<() => Promise<void>> {
  const jobs = app.get(Jobs);
  const workers = [
    ...PROCESSORS.map((processor) =>
      jobs.work(processor.queue, processor.concurrency, (id) => processor.handle(app, id)),
    ),
    jobs.work(SWEEP_QUEUE, 1, () => sweep(app)),
  ];
  // The scheduler lives in the queue, which may come back empty, so every worker keeps it there.
  const schedule = () => jobs.schedule(SWEEP_QUEUE, sweepMs);
  const keeper = setInterval(() => void schedule(), sweepMs);
  await schedule();
  await jobs.add(SWEEP_QUEUE, { id: SWEEP_QUEUE, key: 'at-start' });
  return async () => {
    clearInterval(keeper);
    await Promise.all(workers.map((worker) => worker.close()));
  };
}
