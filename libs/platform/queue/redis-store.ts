import { createRedisBackend, type QueueBaseOptions } from 'bullmq';
import { Redis } from 'ioredis';
import type { QueueStore } from './store.js';

/** A worker's blocking read lasts 10 seconds at most, so a longer silence means that the server has gone. */
const SILENCE_MS = 15_000;

/** What a primary answers, to a write and to a blocking read, once it is demoted. */
const DEMOTED = /\b(READONLY|UNBLOCKED)\b/;

export class RedisStore implements QueueStore {
  readonly options: QueueBaseOptions;
  readonly backend = createRedisBackend;
  /** The client would keep what is added meanwhile, without limit, and hold up each caller. */
  isAway = false;
  private readonly redis: Redis;

  constructor(url: string, onError: (error: Error) => void) {
    this.redis = new Redis(url, {
      maxRetriesPerRequest: null,
      socketTimeout: SILENCE_MS,
      // After a failover, only a new connection reaches the new primary.
      reconnectOnError: ({ message }) => DEMOTED.test(message),
    });
    // Each command that a demoted primary refuses adds a listener to the socket that it closes.
    this.redis.on('connect', () => this.redis.stream.setMaxListeners(0));
    this.redis.on('error', onError);
    this.redis.on('close', () => (this.isAway = true)).on('ready', () => (this.isAway = false));
    this.options = { connection: this.redis };
  }

  close(): void {
    this.redis.disconnect();
  }
}
