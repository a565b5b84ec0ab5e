import { Injectable } from '@nestjs/common';
import { Levels, type StoredLevel } from '#calculation';
import type { Index } from '#indices';
import { Database, NotFoundError } from '#platform';
import { type CalendarDate, InputError } from '#values';

/** From the close of `from` to the close of `to`. A day with no level stands for the last one before it. */
export interface Span {
  readonly from?: CalendarDate | undefined;
  readonly to?: CalendarDate | undefined;
}

export type SpanLevels = readonly [StoredLevel, ...StoredLevel[]];

export const lastOf = (levels: SpanLevels): StoredLevel => levels.at(-1) ?? levels[0];

export function refuseBackwards({ from, to }: Span): void {
  if (from && to && from > to) throw new InputError(`from (${from}) is after to (${to})`);
}

@Injectable()
export class Spans {
  constructor(
    private readonly database: Database,
    private readonly levels: Levels,
  ) {}

  /** Oldest first. An end that is not given is that of the history. */
  async levelsOf(index: Index, span: Span): Promise<SpanLevels> {
    refuseBackwards(span);
    const from = span.from && (await this.closeOf(index, span.from)).date;
    const [first, ...rest] = await this.levels.between(this.database, index, { from, to: span.to });
    if (first) return [first, ...rest];
    throw await this.noLevel(index, span.to);
  }

  /** The last level on or before a day, or the latest of all. */
  async closeOf(index: Index, date: CalendarDate | undefined): Promise<StoredLevel> {
    const level = await this.levels.latest(this.database, index, date);
    if (level) return level;
    throw await this.noLevel(index, date);
  }

  private async noLevel(index: Index, date: CalendarDate | undefined): Promise<InputError> {
    const [first] = await this.levels.between(this.database, index, { limit: 1 });
    if (!first || !date) return new NotFoundError(`${index.id} has no levels yet`);
    return new InputError(`${index.id} has no level by ${date}. Its first is on ${first.date}.`);
  }
}
