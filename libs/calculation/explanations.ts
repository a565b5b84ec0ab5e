import { Injectable } from '@nestjs/common';
import type { SeriesRead } from '#engines';
import { indexIdOf } from '#facts';
import { type Index, isBackTested } from '#indices';
import { FactStore } from '#market-data';
import { Database } from '#platform';
import type { CalendarDate } from '#values';
import { Levels, type StoredLevel } from './levels.js';
import { type Replay, Replayer } from './replayer.js';

export type Explanation = Awaited<ReturnType<Explanations['explain']>>;

/** A level as it is served. */
export function servedLevel(index: Index, stored: StoredLevel) {
  const { date, level, version, carried, publishedAt } = stored;
  const published =
    index.launchedAt && index.launchedAt > publishedAt ? index.launchedAt : publishedAt;
  const backTested = isBackTested(index, date);
  return {
    date,
    index: index.id,
    level,
    version,
    backTested,
    carried,
    publishedAt: published.toISOString(),
  };
}

/** Says why a level is what it is, down to the batch and the user behind each input. */
@Injectable()
export class Explanations {
  constructor(
    private readonly database: Database,
    private readonly levels: Levels,
    private readonly replayer: Replayer,
    private readonly store: FactStore,
  ) {}

  async explain(index: Index, date: CalendarDate | 'latest', version?: number) {
    const level = await this.levels.get(this.database, index, date, version);
    const replay = await this.replayer.replay(this.database, level);
    const { calculation, prepared, day } = replay;
    const { id, kind, definitionVersion, engineVersion, batch, actor } = calculation;
    const engine = prepared.definition.engine.name;
    const versions = await this.levels.versions(this.database, index, level.date);
    return {
      ...servedLevel(index, level),
      ...day.report(),
      changes: day.changes(),
      warnings: day.journal.warnings,
      calculation: { id, kind, engine, engineVersion, definitionVersion, batch, actor },
      inputs: await this.inputsOf(replay),
      versions: versions.filter((each) => !each.withdrawn).map((each) => servedLevel(index, each)),
    };
  }

  private async inputsOf(replay: Replay) {
    const { prepared, day } = replay;
    const reads = day.journal.reads();
    const stored = reads.filter(({ symbol }) => indexIdOf(symbol) === undefined);
    const [actions, files] = [[...day.journal.actions], [...day.journal.rebalanceFiles]];
    const observations = stored.flatMap(({ field, values }) =>
      values.map(({ symbol, observedOn }) => ({ symbol, field, date: observedOn })),
    );
    const wanted = { observations, actions, files };
    const sources = await this.store.sourcesOf(this.database, prepared.pins.batch, wanted);
    const all = [...sources.observations, ...sources.actions, ...sources.files];
    let position = 0;
    return {
      series: stored.map(({ values, ...series }) => ({
        ...series,
        values: values.map((value) => ({ ...value, batch: sources.observations[position++]?.id })),
      })),
      indices: await this.upstreamRead(replay, reads),
      actions: actions.map((action, at) => ({ ...action, batch: sources.actions[at]?.id })),
      rebalanceFiles: files.map((file, at) => ({ ...file, batch: sources.files[at]?.id })),
      rulings: prepared.facts
        .rulings(prepared.definition.id)
        .filter(({ date }) => date === day.date),
      batches: [...new Map(all.flatMap((each) => (each ? [[each.id, each]] : []))).values()],
    };
  }

  private async upstreamRead({ prepared }: Replay, reads: readonly SeriesRead[]) {
    const { pins, request } = prepared;
    const read = [];
    for (const [index, pin] of Object.entries(pins.upstream)) {
      const levels = await this.levels.pinned(this.database, pin, request.from, request.to);
      const versions = new Map(levels.map(({ date, version }) => [date, version]));
      const values = (reads.find(({ symbol }) => indexIdOf(symbol) === index)?.values ?? []).map(
        ({ date, observedOn, value }) => ({
          date,
          observedOn,
          value,
          version: versions.get(observedOn),
        }),
      );
      read.push({ index, values });
    }
    return read;
  }
}
