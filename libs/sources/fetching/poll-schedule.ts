import { Injectable } from '@nestjs/common';
import { Clock, Config, Database, Jobs, Log, type Transaction } from '#platform';
import { type Instant, messageOf } from '#values';

export const SOURCES_QUEUE = 'sources';

interface Turn {
  readonly id: string;
  readonly turn: number;
}

interface PlannedTurn extends Turn {
  readonly nextPollAt: Date;
}

const PLANNED = 'id, turn, next_poll_at AS "nextPollAt"';
const IS_FREE = '(busy_until IS NULL OR busy_until <= $1)';

const WAKE = `UPDATE sources SET turn = turn + 1, next_poll_at = $2 WHERE id = $1 RETURNING ${PLANNED}`;
const DUE = `SELECT ${PLANNED} FROM sources WHERE next_poll_at <= $1 AND ${IS_FREE}`;
const CLAIM = `UPDATE sources SET busy_until = $4 WHERE id = $2 AND turn = $3 AND ${IS_FREE} RETURNING id`;
const RENEW = 'UPDATE sources SET busy_until = $2 WHERE id = $1 AND busy_until IS NOT NULL';
// A source that was woken during its poll is polled again at once.
const RELEASE = `UPDATE sources SET busy_until = NULL, turn = turn + 1,
    next_poll_at = CASE WHEN turn = $2 THEN $3 ELSE next_poll_at END
  WHERE id = $1 RETURNING ${PLANNED}`;

/** Says when each source is polled. Each poll queues the next, and the sweep makes up for a lost job. */
@Injectable()
export class PollSchedule {
  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
    private readonly config: Config,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  /** Has the source polled as soon as the transaction commits. */
  async wake(tx: Transaction, id: string): Promise<void> {
    const turns = await tx.query<PlannedTurn>(WAKE, [id, this.clock.timestamp()]);
    tx.afterCommit(() => this.queue(turns));
  }

  async queueDue(): Promise<void> {
    await this.queue(await this.database.query<PlannedTurn>(DUE, [this.clock.timestamp()]));
  }

  /** Runs `poll`, unless the job is stale or another worker is at it. It returns the next poll's time. */
  async takeTurn(jobId: string, poll: (sourceId: string) => Promise<Instant>): Promise<void> {
    const [id = '', turn] = jobId.split(' ');
    const { jobLockMs } = this.config;
    const leaseEnd = () => new Date(this.clock.now() + jobLockMs);
    const claimed = await this.database.query(CLAIM, [
      this.clock.timestamp(),
      id,
      turn,
      leaseEnd(),
    ]);
    if (claimed.length === 0) return;
    const renew = () => {
      this.database.query(RENEW, [id, leaseEnd()]).catch((error: unknown) => {
        this.log.warn(`A source's lease could not be renewed: ${messageOf(error)}`);
      });
    };
    const renewal = setInterval(renew, jobLockMs / 3);
    // If it throws, the lease runs out and the sweep queues the source again.
    const next = await poll(id).finally(() => clearInterval(renewal));
    await this.queue(await this.database.query<PlannedTurn>(RELEASE, [id, turn, new Date(next)]));
  }

  private queue(turns: readonly PlannedTurn[]): Promise<void> {
    const now = this.clock.now();
    const jobs = turns.map(({ id, turn, nextPollAt }) => ({
      id: `${id} ${turn}`,
      // The sweep's job is not swallowed by a delayed one, should the clock have jumped.
      key: `${id} ${turn} ${nextPollAt.getTime() > now ? 'later' : 'now'}`,
      delayMs: Math.max(0, nextPollAt.getTime() - now),
    }));
    return this.jobs.add(SOURCES_QUEUE, ...jobs);
  }
}
