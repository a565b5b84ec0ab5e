import type { INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { Clock, Config } from '#platform';
import { features } from '../features.js';
import { WorkerModule } from './worker.module.js';

/** The features with no HTTP around them, and a worker that has not started. */
export function createContext(config: Config, clock: Clock): Promise<INestApplicationContext> {
  return NestFactory.createApplicationContext(
    { module: WorkerModule, imports: features(config, clock) },
    { logger: false, abortOnError: false },
  );
}
