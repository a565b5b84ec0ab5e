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
import { type CalendarDate, groupBy, type Json, required } from '#values';
import { startingStatesOf } from './chain-links.js';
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
  readonly after?: Checkpoint | undefined;
  /** Leaves out the values, actions and files of later days, so that nothing happens on them. */
  readonly factsThrough?: CalendarDate;
}

/** A calculation to prepare, with the definition that its pins name. */
export interface Pinned {
  readonly definition: Definition;
  readonly pins: Pins;
  readonly to: CalendarDate;
}

/** The same, with its engine versions, its starting state and the facts that it needs. */
interface Plan extends Pinned {
  readonly after: Checkpoint | undefined;
  readonly needed: FactRequest;
}

/** By span of days, the recorded solutions that have been read. */
type SolutionsRead = Map<string, { date: CalendarDate; key: string; result: string }[]>;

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
    return required((await this.pinEach(reader, [{ index, start }], batch))[0], 'pins');
  }

  /** The same for several indices, in their order. */
  async pinEach(
    reader: Reader,
    starts: readonly { index: Index; start: StoredLevel | undefined }[],
    batch: number,
  ): Promise<Pins[]> {
    const indices = starts.map(({ index }) => index);
    const versions = await engineVersionsOf(reader, indices);
    const pins: Pins[] = [];
    for (const [at, { index, start }] of starts.entries()) {
      pins.push({
        indexId: index.id,
        definitionVersion: index.definitionVersion,
        ...required(versions[at], 'the versions of an engine'),
        layoutVersion: latestLayoutVersion(),
        batch,
        startLevelId: start?.id ?? null,
        upstream: await this.pinUpstream(reader, index),
      });
    }
    return pins;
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
    definition: Definition,
    pins: Pins,
    to: CalendarDate,
    overrides: Overrides = {},
  ): Promise<Prepared> {
    const after = overrides.after ?? (await startingStatesOf(reader, [pins]))[0];
    const plan = await this.plan(reader, { definition, pins, to }, after);
    return this.load(reader, plan, overrides, new Map());
  }

  /** In order, and each only when it is asked for. Their states, files and solutions are read together. */
  async *prepareEach(reader: Reader, wanted: readonly Pinned[]): AsyncGenerator<Prepared, void> {
    const pins = wanted.map((each) => each.pins);
    const states = await startingStatesOf(reader, pins);
    const plans: Plan[] = [];
    for (const [at, each] of wanted.entries())
      plans.push(await this.plan(reader, each, states[at]));
    for (const [batch, some] of groupBy(plans, (plan) => plan.pins.batch)) {
      const requests = some.map(({ needed }) => needed);
      await this.store.readAhead(reader, requests, batch);
    }
    const solutionsRead: SolutionsRead = new Map();
    for (const plan of plans) yield await this.load(reader, plan, {}, solutionsRead);
  }

  private async pinUpstream(reader: Reader, { definition }: Index): Promise<Pins['upstream']> {
    const upstream: [string, UpstreamPin][] = [];
    for (const each of await this.indices.getMany(reader, upstreamOf(definition))) {
      const pin = await this.levels.pin(reader, each);
      if (pin) upstream.push([each.id, pin]);
    }
    return Object.fromEntries(upstream);
  }

  private async plan(reader: Reader, pinned: Pinned, after: Checkpoint | undefined): Promise<Plan> {
    const { pins, to } = pinned;
    const definition = withEngineVersions(pinned.definition, pins);
    const index = await this.context(reader, definition, pins.batch);
    return { definition, pins, to, after, needed: factsNeeded(definition, index, after, to) };
  }

  private async load(
    reader: Reader,
    { definition, pins, to, after, needed }: Plan,
    overrides: Overrides,
    solutionsRead: SolutionsRead,
  ): Promise<Prepared> {
    const { factsThrough } = overrides;
    const wanted = { ...needed, to: factsThrough ?? needed.to };
    const loaded = await this.store.load(reader, wanted, pins.batch);
    const facts = factsThrough ? withoutEventsAfter(loaded, factsThrough) : loaded;
    await this.addUpstream(reader, facts, wanted, pins, overrides);
    const solutions = await this.solutions(reader, needed, solutionsRead);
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

  private async solutions(reader: Reader, { intradayFrom, to }: FactRequest, read: SolutionsRead) {
    const sql = 'SELECT date, key, result FROM solutions WHERE date BETWEEN $1 AND $2';
    const span = `${intradayFrom} ${to}`;
    const rows = read.get(span) ?? (await reader.query(sql, [intradayFrom, to]));
    read.set(span, rows);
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
