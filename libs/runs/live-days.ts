import { Injectable } from '@nestjs/common';
import type { Actor } from '#audit';
import { Calculator, daysOf, Levels, type Prepared } from '#calculation';
import { type CalculatedDay, CalculationError } from '#engines';
import { Indices } from '#indices';
import { Batches } from '#market-data';
import { Clock, Database, type Transaction } from '#platform';
import { Publisher } from '#publication';
import { type CalendarDate, required } from '#values';
import { lastClosedDay } from './closing.js';

export interface CatchUp {
  readonly published: number;
  /** What the next day lacks, if it is due and could not be published. */
  readonly waitingFor: string[] | undefined;
}

type Outcome = 'published' | 'up-to-date' | { readonly waitingFor: string[] };

/** Publishes a live index's days in order, each from the state that was published the day before. */
@Injectable()
export class LiveDays {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly calculator: Calculator,
    private readonly batches: Batches,
    private readonly publisher: Publisher,
    private readonly clock: Clock,
  ) {}

  /** Through `to`, or else through the last close. Throws what keeps a day from being calculated. */
  async catchUp(id: string, actor: Actor, to?: CalendarDate): Promise<CatchUp> {
    for (let published = 0; ; published++) {
      const outcome = await this.database.transaction((tx) => this.publishNext(tx, id, actor, to));
      if (outcome === 'published') continue;
      return { published, waitingFor: outcome === 'up-to-date' ? undefined : outcome.waitingFor };
    }
  }

  private async publishNext(
    tx: Transaction,
    id: string,
    actor: Actor,
    to?: CalendarDate,
  ): Promise<Outcome> {
    const batch = await this.batches.hold(tx);
    const index = await this.indices.lock(tx, id);
    if (index.status !== 'live') return 'up-to-date';
    const last = required(await this.levels.latest(tx, index), 'the levels of a live index');
    const calendar = await this.calculator.calendar(tx, index.definition, batch);
    const date = calendar.next(last.date);
    if (index.finalDay && date > index.finalDay) {
      await this.indices.markCeased(tx, id);
      return 'up-to-date';
    }
    if (to && date > to) return 'up-to-date';
    if (date > lastClosedDay(calendar, this.clock.now())) {
      return to ? { waitingFor: [`the close of ${calendar.name} on ${date}`] } : 'up-to-date';
    }
    const pins = await this.calculator.pin(tx, index, batch, last);
    const prepared = await this.calculator.prepare(tx, pins, date);
    const day = await attempt(prepared);
    if ('waitingFor' in day) return day;
    await this.publisher.publish(tx, { index, actor, prepared }, day);
    return 'published';
  }
}

async function attempt(prepared: Prepared): Promise<CalculatedDay | { waitingFor: string[] }> {
  try {
    const { value } = await daysOf(prepared, { trace: true }).next();
    const day = required(value ?? undefined, 'a day');
    const waitingFor = day.journal.gaps().map(({ message }) => message);
    return waitingFor.length > 0 ? { waitingFor } : day;
  } catch (error) {
    if (error instanceof CalculationError && error.isMissingData)
      return { waitingFor: [error.message] };
    throw error;
  }
}
