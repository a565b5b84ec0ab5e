import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import {
  createPostgresBackend,
  createRedisBackend,
  type FlowJob,
  FlowProducer,
  type Job,
  Queue,
  type QueueBaseOptions,
  Worker,
} from 'bullmq';
import { Redis } from 'ioredis';
import { entryOf, messageOf } from '#values';
import { Config } from './config.js';
import { QuietClient } from './database/connection.js';
import { Log } from './log.js';

/** Jobs carry an id and nothing else. They may be lost, and may run twice. */
export interface JobData {
  readonly id: string;
}

export interface JobRequest extends JobData {
  /** While a job with this key is queued or running, another is not added. */
  readonly key?: string;
  /** How long it waits before it may start. */
  readonly delayMs?: number;
}

/** Both backends do all that we ask of them, so the code is typed against BullMQ's default. */
type Backend = typeof createRedisBackend;

const JOB_OPTIONS = {
  attempts: 5,
  backoff: { type: 'exponential', delay: 1000 },
  removeOnComplete: true,
  removeOnFail: true,
};

/** How long a caller waits for a queue that may be away. */
const ENQUEUE_WAIT_MS = 2000;

const REOPEN_MS = 1000;

export interface JobWorker {
  /** Takes no more jobs, and waits for those that are running. */
  close(): Promise<void>;
}

/** BullMQ, on Redis if there is one and else on PostgreSQL. The tables say what is due. */
@Injectable()
export class Jobs implements OnApplicationShutdown {
  private readonly redis: Redis | undefined;
  private readonly options: QueueBaseOptions;
  private readonly backend: Backend;
  private readonly queues = new Map<string, Queue<JobData>>();
  private flows: FlowProducer | undefined;
  /** Redis's client would keep what is added meanwhile, without limit, and hold up each caller. */
  private isAway = false;

  constructor(
    private readonly config: Config,
    private readonly log: Log,
  ) {
    const { redisUrl, databaseUrl } = config;
    this.redis = redisUrl ? new Redis(redisUrl, { maxRetriesPerRequest: null }) : undefined;
    this.redis?.on('error', this.warn);
    this.redis?.on('close', () => (this.isAway = true)).on('ready', () => (this.isAway = false));
    const postgres = { connectionString: databaseUrl, migrate: true, max: 2, Client: QuietClient };
    this.options = { connection: this.redis ?? postgres };
    this.backend = (this.redis ? createRedisBackend : createPostgresBackend) as Backend;
  }

  /** Never fails: a job that could not be added is added by the next sweep of the tables. */
  async add(queue: string, ...jobs: readonly JobRequest[]): Promise<void> {
    if (jobs.length === 0 || this.isAway) return;
    const requests = jobs.map(({ id, key, delayMs }) => ({
      name: queue,
      data: { id },
      opts: { ...JOB_OPTIONS, jobId: key && jobIdOf(key), delay: delayMs },
    }));
    await this.attempt(queue, this.queue(queue).addBulk(requests));
  }

  /** A flow in which each job starts when the one before it has ended. Never fails, like `add`. */
  async addChain(queue: string, ids: readonly string[]): Promise<void> {
    if (this.isAway) return;
    const flow = ids.reduce<FlowJob | undefined>(
      (child, id) => ({
        name: queue,
        queueName: queue,
        data: { id },
        opts: { ...JOB_OPTIONS, jobId: jobIdOf(id), ignoreDependencyOnFailure: true },
        children: child && [child],
      }),
      undefined,
    );
    this.flows ??= new FlowProducer(this.options, this.backend).on('error', this.warn);
    if (flow) await this.attempt(queue, this.flows.add(flow));
  }

  /** Makes sure that a job scheduler adds a job to the queue at this interval. */
  async schedule(queue: string, everyMs: number): Promise<void> {
    if (this.isAway) return;
    const upsert = async () => {
      const current = await this.queue(queue).getJobScheduler(queue);
      const isOverdue = (current?.next ?? 0) < Date.now() - everyMs - this.config.jobLockMs;
      if (Number(current?.every) === everyMs && !isOverdue) return;
      const template = {
        data: { id: queue },
        opts: { removeOnComplete: true, removeOnFail: true },
      };
      await this.queue(queue).upsertJobScheduler(queue, { every: everyMs }, template);
    };
    await this.attempt(queue, upsert());
  }

  /** How many jobs of a queue have not ended. */
  depth(queue: string): Promise<number> {
    return this.queue(queue).getJobCountByTypes('waiting', 'active', 'delayed', 'waiting-children');
  }

  /** The caller closes the worker. A handler that throws is tried again with back-off. */
  work(queue: string, concurrency: number, handle: (id: string) => Promise<void>): JobWorker {
    const running = new Set<Promise<void>>();
    const process = ({ data }: Job<JobData>) => {
      const work = this.log.within({ queue, job: data.id }, () => handle(data.id));
      running.add(work);
      return work.finally(() => running.delete(work));
    };
    let worker: Worker<JobData>;
    let isClosed = false;
    // A worker whose connection failed to open would spin on that failure for ever.
    const keepOpen = async () => {
      while (!isClosed) {
        worker = this.newWorker(queue, concurrency, process);
        try {
          await worker.waitUntilReady();
          await worker.run();
          return;
        } catch (error) {
          this.warn(error);
          await worker.close(true);
          await sleep(REOPEN_MS, undefined, { ref: false });
        }
      }
    };
    keepOpen().catch(this.warn);
    return {
      close: async () => {
        isClosed = true;
        // BullMQ would go on waiting for a queue that is away, to tell it that the jobs have ended.
        const ended = async () => {
          do await Promise.allSettled([...running, briefly()]);
          while (running.size > 0);
        };
        await Promise.race([worker.close(), ended()]);
      },
    };
  }

  async onApplicationShutdown(): Promise<void> {
    const closing = [...this.queues.values(), this.flows].map(async (each) => each?.close());
    await Promise.race([Promise.allSettled(closing), briefly()]);
    this.redis?.disconnect();
  }

  private newWorker(
    queue: string,
    concurrency: number,
    process: (job: Job<JobData>) => Promise<void>,
  ): Worker<JobData> {
    const { jobLockMs } = this.config;
    const options = {
      ...this.options,
      concurrency,
      autorun: false,
      lockDuration: jobLockMs,
      stalledInterval: jobLockMs / 2,
      runRetryDelay: REOPEN_MS,
    };
    return new Worker<JobData>(queue, process, options, this.backend)
      .on('error', this.warn)
      .on('failed', (job, error) => {
        this.log.error('A job failed', error, { queue, job: job?.data.id });
      });
  }

  private queue(name: string): Queue<JobData> {
    const open = (): Queue<JobData> => new Queue<JobData>(name, this.options, this.backend);
    return entryOf(this.queues, name, () => open().on('error', this.warn));
  }

  /** A connection that failed to open stays failed, so the next attempt gets a new one. */
  private async attempt(name: string, adding: Promise<unknown>): Promise<void> {
    const discard = async (error: unknown) => {
      this.warn(error);
      const broken = [this.queues.get(name), this.flows];
      this.queues.delete(name);
      this.flows = undefined;
      await Promise.allSettled(broken.map(async (each) => each?.close()));
    };
    await Promise.race([adding.catch(discard), briefly()]);
  }

  private readonly warn = (error: unknown): void => {
    this.log.warn(`The job queue reported: ${messageOf(error)}`);
  };
}

const briefly = () => sleep(ENQUEUE_WAIT_MS, undefined, { ref: false });

/** BullMQ takes no whole number and no colon as a job's id. */
const jobIdOf = (key: string) => `job-${encodeURIComponent(key)}`;
