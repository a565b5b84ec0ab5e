import { Injectable } from '@nestjs/common';
import type { Calendar } from '#calendars';
import {
  type Checkpoint,
  type Definition,
  factsNeeded,
  IndexContext,
  Solutions,
  upstreamOf,
  withEngineVersions,
} from '#engines';
import { type DatedLevel, type FactRequest, Facts } from '#facts';
import { type Index, Indices } from '#indices';
import { FactStore } from '#market-data';
import type { Reader } from '#platform';
import type { CalendarDate, Json } from '#values';
import { startingStateOf } from './chain-links.js';
import { engineVersionsOf } from './engine-versions.js';
import { latestLayoutVersion } from './file-layouts.js';
import { Levels, type StoredLevel } from './levels.js';
import type { Pins, UpstreamPin } from './pins.js';
import type { Prepared } from './prepared.js';

/** For a preview: what to use in place of what the pins say. The result must not be stored. */
export interface Overrides {
  /** By index id: levels that take the place of those of the same days, or follow them. */
  readonly upstream?: ReadonlyMap<string, readonly DatedLevel[]>;
  /** The state to go on from. */
  readonly after?: Checkpoint;
  /** Leaves out the values, actions and files of later days, so that nothing happens on them. */
  readonly factsThrough?: CalendarDate;
}

/** Loads what an engine needs. Back-tests, daily runs, restatements and replays all start here. */
@Injectable()
export class Calculator {
  constructor(
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly store: FactStore,
  ) {}

  /** Pins the index's present definition, the engine's version for each day, and its upstream's present levels. */
  async pin(reader: Reader, index: Index, batch: number, start?: StoredLevel): Promise<Pins> {
    const { id, definition, definitionVersion } = index;
    const upstream: [string, UpstreamPin][] = [];
    for (const each of await this.indices.getMany(reader, upstreamOf(definition))) {
      const pin = await this.levels.pin(reader, each);
      if (pin) upstream.push([each.id, pin]);
    }
    return {
      indexId: id,
      definitionVersion,
      ...(await engineVersionsOf(reader, index)),
      layoutVersion: latestLayoutVersion(),
      batch,
      startLevelId: start?.id ?? null,
      upstream: Object.fromEntries(upstream),
    };
  }

  async calendar(reader: Reader, definition: Definition, batch: number): Promise<Calendar> {
    return (await this.store.calendars(reader, batch)).get(definition.calendar);
  }

  /** The index's calendar and rulings, from which its schedules follow. */
  async context(reader: Reader, definition: Definition, batch: number): Promise<IndexContext> {
    return new IndexContext(
      definition,
      await this.store.calendars(reader, batch),
      await this.store.rulings(reader, definition.family, batch),
    );
  }

  async prepare(
    reader: Reader,
    pins: Pins,
    to: CalendarDate,
    overrides: Overrides = {},
  ): Promise<Prepared> {
    const definition = await this.indices.definition(reader, pins.indexId, pins.definitionVersion);
    return this.prepareWith(reader, definition, pins, to, overrides);
  }

  /** For a caller that holds the pinned definition already. */
  async prepareWith(
    reader: Reader,
    parsed: Definition,
    pins: Pins,
    to: CalendarDate,
    overrides: Overrides = {},
  ): Promise<Prepared> {
    const { batch } = pins;
    const definition = withEngineVersions(parsed, pins);
    const after = overrides.after ?? (await startingStateOf(reader, pins));
    const needed = factsNeeded(
      definition,
      await this.context(reader, definition, batch),
      after,
      to,
    );
    const { factsThrough } = overrides;
    const wanted = { ...needed, to: factsThrough ?? needed.to };
    const loaded = await this.store.load(reader, wanted, batch);
    const facts = factsThrough ? withoutEventsAfter(loaded, factsThrough) : loaded;
    await this.addUpstream(reader, facts, wanted, pins, overrides);
    const solutions = await this.solutions(reader, needed);
    // What is loaded may reach past `to`, to the base date. What is calculated does not.
    return { pins, definition, after, request: { ...needed, to }, facts, solutions };
  }

  private async addUpstream(
    reader: Reader,
    facts: Facts,
    { indices, from, to }: FactRequest,
    pins: Pins,
    overrides: Overrides,
  ): Promise<void> {
    const upstream = new Map(Object.entries(pins.upstream));
    for (const { id, definition } of await this.indices.getMany(reader, indices)) {
      const pin = upstream.get(id);
      const stored = pin ? await this.levels.pinned(reader, pin, from, to) : [];
      const all = [...stored, ...(overrides.upstream?.get(id) ?? [])];
      const byDate = new Map(all.map((level) => [level.date, level]));
      const inOrder = [...byDate.keys()].sort().flatMap((date) => byDate.get(date) ?? []);
      facts.publish(definition, inOrder);
    }
  }

  private async solutions(reader: Reader, { intradayFrom, to }: FactRequest): Promise<Solutions> {
    const rows = await reader.query<{ date: CalendarDate; key: string; result: string }>(
      'SELECT date, key, result FROM solutions WHERE date BETWEEN $1 AND $2',
      [intradayFrom, to],
    );
    return new Solutions(rows.map((row) => ({ ...row, result: JSON.parse(row.result) as Json })));
  }
}

/** A coming change of symbol stays, because a past file or the definition may use the new symbol. */
function withoutEventsAfter({ records, calendars }: Facts, date: CalendarDate): Facts {
  const actions = records.actions.filter(
    ({ exDate, type }) => exDate <= date || type === 'symbol-change',
  );
  const rebalanceFiles = records.rebalanceFiles.filter((file) => file.date <= date);
  return new Facts({ ...records, actions, rebalanceFiles }, calendars);
}
