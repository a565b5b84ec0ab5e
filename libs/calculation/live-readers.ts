import { Injectable } from '@nestjs/common';
import { calendarsBehind } from '#calendars';
import { Indices } from '#indices';
import { BatchHooks, type LiveReader } from '#market-data';
import type { Reader } from '#platform';
import { type CalendarDate, isPlainObject, required } from '#values';
import { Inputs } from './inputs.js';
import { Levels } from './levels.js';

/** Tells a batch which live indices read what it has written. */
@Injectable()
export class LiveReaders {
  constructor(
    private readonly indices: Indices,
    private readonly inputs: Inputs,
    private readonly levels: Levels,
    batchHooks: BatchHooks,
  ) {
    batchHooks.liveReaders.listen('inputs', (reader, symbols) => this.of(reader, symbols));
  }

  private async of(reader: Reader, symbols: readonly string[]): Promise<LiveReader[]> {
    const live = await this.indices.withStatus(reader, 'live');
    if (live.length === 0) return [];
    const readers = await this.inputs.readersOf(reader, symbols);
    const read = new Map(readers.map((each) => [each.index, each.symbols]));
    const latest = await this.levels.latestOf(reader, live);
    const lastDays = new Map<number | null, CalendarDate>(
      latest.map(({ historyId, date }) => [historyId, date]),
    );
    const asked = new Set(symbols);
    const isAsked = (text: string) => asked.has(text);
    return live.map(({ id, definition, historyId }) => ({
      id,
      family: definition.family,
      calendars: calendarsBehind(definition.calendar),
      lastDate: required(lastDays.get(historyId), 'the levels of a live index'),
      symbols: [...(read.get(id) ?? []), ...textsIn(definition.document).filter(isAsked)],
    }));
  }
}

/** A definition may name a symbol that the index reads only after a coming change of its rules. */
function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (Array.isArray(value)) return value.flatMap(textsIn);
  return isPlainObject(value) ? Object.entries(value).flatMap(textsIn) : [];
}
