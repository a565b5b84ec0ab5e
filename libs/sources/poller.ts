import { Injectable } from '@nestjs/common';
import { Clock, Database, isPassingFault, Log } from '#platform';
import { DAY_MS, InputError, type Instant } from '#values';
import { Fallbacks } from './checking/fallbacks.js';
import { Fetcher } from './fetching/fetcher.js';
import { Intake } from './intake.js';
import { sourceOf } from './source-rows.js';
import { SourceWatch } from './source-watch.js';
import type { Source } from './source.js';

/** A source that failed is tried again after this long, unless its schedule is shorter. */
const RETRY_MS = 30_000;
const MIN_PAUSE_MS = 1000;

/** One look at a source: fetches what is new, imports it, and says what is missing. */
@Injectable()
export class Poller {
  constructor(
    private readonly database: Database,
    private readonly fetcher: Fetcher,
    private readonly intake: Intake,
    private readonly fallbacks: Fallbacks,
    private readonly watch: SourceWatch,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  /** Returns the time of the next poll. It throws only a fault of the database. */
  async poll(id: string): Promise<Instant> {
    const startedAt = this.clock.now();
    const row = await this.database.prisma.source.findUnique({ where: { id } });
    if (!row) return startedAt + DAY_MS;
    const source = sourceOf(row);
    if (source.paused) {
      await this.fallbacks.use(source, startedAt);
      return startedAt + DAY_MS;
    }
    const fetched = await this.attempt(() => this.fetcher.fetch(source));
    const isArriving = fetched.value ?? false;
    // Files that an earlier poll fetched are taken also while the source is away.
    const taken = await this.attempt(() => this.intake.take(source));
    await this.fallbacks.use(source, startedAt, isArriving || taken.value !== undefined);
    const due = await this.attempt(() => this.watch.checkTime(source, startedAt, isArriving));
    const error = fetched.error ?? taken.error ?? due.error ?? null;
    await this.watch.notePoll(source, error);
    const pauseMs = pauseOf(source, isArriving, error !== null);
    return Math.min(this.clock.now() + pauseMs, taken.value ?? Infinity, due.value ?? Infinity);
  }

  private async attempt<T>(step: () => Promise<T>): Promise<{ value?: T; error?: string }> {
    try {
      return { value: await step() };
    } catch (error) {
      if (error instanceof InputError) return { error: error.message };
      if (isPassingFault(error)) throw error;
      this.log.error('A poll failed', error);
      return { error: "an internal error occurred. The worker's log has it." };
    }
  }
}

function pauseOf({ settings }: Source, isArriving: boolean, hasFailed: boolean): number {
  const pauses = [settings.everySeconds * 1000];
  if (isArriving) pauses.push(Math.max(settings.settleSeconds * 1000, MIN_PAUSE_MS));
  if (hasFailed) pauses.push(RETRY_MS);
  return Math.min(...pauses);
}
