import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { type FlowJob, FlowProducer, type Job, Queue, type Worker } from 'bullmq';
import { entryOf } from '#values';
import { Config } from './config.js';
import { withConnection } from './database/connection.js';
import { Log } from './log.js';
import { PacedWorker, RETRY_MS } from './queue/paced-worker.js';
import { migrateQueue } from './queue/postgres-schema.js';
import { PostgresStore } from './queue/postgres-store.js';
import { NO_ANSWER, QueueFaultLog, remedyFor } from './queue/queue-faults.js';
import { MAX_PROBE_MS, QueueProbe } from './queue/queue-probe.js';
import { RedisStore } from './queue/redis-store.js';
import type { QueueStore } from './queue/store.js';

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

const JOB_OPTIONS = {
  attempts: 5,
  backoff: { type: 'exponential', delay: 1000 },
  removeOnComplete: true,
  removeOnFail: true,
};

/** How long a caller waits for a queue that may be away. */
const ENQUEUE_WAIT_MS = 2000;

/** It never has a job. */
const PROBE_QUEUE = 'probe';

export interface JobWorker {
  /** Takes no more jobs, and waits for those that are running. */
  close(): Promise<void>;
}

/** BullMQ, on Redis if there is one and else on PostgreSQL. The tables say what is due. */
@Injectable()
export class Jobs implements OnApplicationShutdown {
  private readonly store: QueueStore;
  private readonly queues = new Map<string, Queue<JobData>>();
  private readonly probe = new QueueProbe(() => this.findFault());
  private readonly warn: (error: unknown) => void;
  private flows: FlowProducer | undefined;
  /** The remedy for the last error, which may be why the store is away. */
  private lastRemedy: string | undefined;

  constructor(
    private readonly config: Config,
    private readonly log: Log,
  ) {
    const faultLog = new QueueFaultLog(log);
    this.warn = (error) => {
      this.lastRemedy = remedyFor(error);
      faultLog.warn(error);
    };
    this.store = config.redisUrl
      ? new RedisStore(config.redisUrl, this.warn)
      : new PostgresStore(config.databaseUrl, this.warn);
  }

  /** Never fails: a job that could not be added is added by the next sweep of the tables. */
  async add(queue: string, ...jobs: readonly JobRequest[]): Promise<void> {
    if (jobs.length === 0 || this.store.isAway) return;
    const requests = jobs.map(({ id, key, delayMs }) => ({
      name: queue,
      data: { id },
      opts: { ...JOB_OPTIONS, jobId: key && jobIdOf(key), delay: delayMs },
    }));
    await this.attempt(queue, this.queue(queue).addBulk(requests));
  }

  /** A flow in which each job starts when the one before it has ended. Never fails, like `add`. */
  async addChain(queue: string, ids: readonly string[]): Promise<void> {
    if (this.store.isAway) return;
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
    this.flows ??= new FlowProducer(this.store.options, this.store.backend).on('error', this.warn);
    if (flow) await this.attempt(queue, this.flows.add(flow));
  }

  /** Makes sure that a job scheduler adds a job to the queue at this interval. */
  async schedule(queue: string, everyMs: number): Promise<void> {
    if (this.store.isAway) return;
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
  async depth(queue: string): Promise<number> {
    if (this.store.isAway) throw new Error(NO_ANSWER);
    return this.queue(queue)
      .getJobCountByTypes('waiting', 'active', 'delayed', 'waiting-children')
      .catch(async (error: unknown) => {
        await this.discard(queue, error);
        throw error;
      });
  }

  /** Why the queue takes no work, with the remedy. Nothing if it does. */
  async fault(waitMs = MAX_PROBE_MS): Promise<string | undefined> {
    return this.store.isAway ? (this.lastRemedy ?? NO_ANSWER) : this.probe.fault(waitMs);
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
          await sleep(RETRY_MS, undefined, { ref: false });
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
    await closeAll([...this.queues.values(), this.flows]);
    await Promise.race([this.store.close(), briefly()]);
  }

  private newWorker(
    queue: string,
    concurrency: number,
    process: (job: Job<JobData>) => Promise<void>,
  ): Worker<JobData> {
    const { jobLockMs } = this.config;
    const options = {
      ...this.store.options,
      concurrency,
      autorun: false,
      lockDuration: jobLockMs,
      stalledInterval: jobLockMs / 2,
      runRetryDelay: RETRY_MS,
    };
    return new PacedWorker<JobData>(queue, process, options, this.store.backend)
      .on('error', this.warn)
      .on('failed', (job, error) => {
        this.log.error('A job failed', error, { queue, job: job?.data.id });
      });
  }

  private queue(name: string): Queue<JobData> {
    const open = (): Queue<JobData> =>
      new Queue<JobData>(name, this.store.options, this.store.backend);
    return entryOf(this.queues, name, () => open().on('error', this.warn));
  }

  /** It must be a write: a Redis that is full or demoted still answers reads. */
  private async findFault(): Promise<string | undefined> {
    try {
      await this.queue(PROBE_QUEUE).setGlobalConcurrency(1);
      return undefined;
    } catch (error) {
      await this.discard(PROBE_QUEUE, error);
      return remedyFor(error) ?? 'the job queue refuses work. The log has the cause.';
    }
  }

  private async attempt(name: string, adding: Promise<unknown>): Promise<void> {
    await Promise.race([adding.catch((error: unknown) => this.discard(name, error)), briefly()]);
  }

  /** A queue that failed to open stays failed, so the next attempt gets a new one. */
  private async discard(name: string, error: unknown): Promise<void> {
    this.warn(error);
    const broken = [this.queues.get(name), this.flows];
    this.queues.delete(name);
    this.flows = undefined;
    await closeAll(broken);
  }
}

/** Fails, with the remedy, if a queue in PostgreSQL can never work. A Redis may yet come. */
export async function prepareQueue({ databaseUrl, redisUrl }: Config): Promise<void> {
  if (!redisUrl) await withConnection(databaseUrl, migrateQueue);
}

async function closeAll(parts: readonly (Queue<JobData> | FlowProducer | undefined)[]) {
  await Promise.race([Promise.allSettled(parts.map(async (each) => each?.close())), briefly()]);
}

const briefly = () => sleep(ENQUEUE_WAIT_MS, undefined, { ref: false });

/** BullMQ takes no whole number and no colon as a job's id. */
const jobIdOf = (key: string) => `job-${encodeURIComponent(key)}`;
