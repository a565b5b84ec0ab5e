import { Injectable } from '@nestjs/common';
import { engineVersionOn } from '#engines';
import { indexIdOf, type OptionQuote, type Tick } from '#facts';
import type { Index } from '#indices';
import { FactStore, type Source } from '#market-data';
import { Database } from '#platform';
import { type CalendarDate, groupBy, instantToText, required } from '#values';
import { Levels, type StoredLevel } from './levels.js';
import { type Replay, Replayer } from './replayer.js';
import { servedLevel } from './served-level.js';
import { usedFacts } from './used-facts.js';

export type Explanation = Awaited<ReturnType<Explanations['explain']>>;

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
    return this.of(index, level, await this.replayer.replay(this.database, level));
  }

  async of(index: Index, level: StoredLevel, replay: Replay) {
    const { calculation, prepared, day } = replay;
    const { id, kind, definitionVersion, batch, actor } = calculation;
    const engineVersion = engineVersionOn(calculation, level.date);
    const engine = prepared.definition.engine.name;
    const versions = await this.levels.versions(this.database, index, level.date);
    return {
      ...servedLevel(index, level),
      ...day.report(),
      changes: day.changes(),
      warnings: day.journal.warnings,
      calculation: { id, kind, engine, engineVersion, definitionVersion, batch, actor },
      continuesFrom: await this.continuesFrom(level, replay),
      inputs: await this.inputsOf(replay),
      versions: versions.filter((each) => !each.withdrawn).map((each) => servedLevel(index, each)),
    };
  }

  /**
   * What the state holds, such as the previous prices, is no input of this day. It is explained by
   * this version of the day before, whatever has been corrected since.
   */
  private async continuesFrom(level: StoredLevel, replay: Replay) {
    const start = replay.startingPoint();
    if (!start) return null;
    const earlier = await this.levels.inForceAt(this.database, start.date, level);
    const { date, version, level: published } = earlier;
    return {
      date,
      version,
      level: published,
      state: start.state,
      chainLink: start.chainLink?.cause,
    };
  }

  private async inputsOf(replay: Replay) {
    const { series, ...used } = usedFacts(replay);
    const sources = await this.store.sourcesOf(this.database, replay.prepared.pins.batch, used);
    const withBatches = <T>(facts: readonly T[], from: readonly (Source | undefined)[]) =>
      facts.map((fact, at) => ({ ...fact, batch: from[at]?.id }));
    const batches = new Map<object, number | undefined>([
      ...used.observations.map((key, at) => [key, sources.observations[at]?.id] as const),
      ...used.rulings.map((ruling, at) => [ruling, sources.rulings[at]?.id] as const),
    ]);
    // An evidence pack keeps its bytes, so rulings stay before ticks, and later kinds come last.
    const { observations, actions, rebalanceFiles, rulings } = sources;
    const all = [observations, actions, rebalanceFiles, rulings, ...Object.values(sources)].flat();
    return {
      series: series.map(({ values, ...each }) => ({
        ...each,
        values: values.map(({ origin, ...value }) => ({
          ...value,
          isExpertPrice: 'type' in origin || undefined,
          batch: batches.get(origin),
        })),
      })),
      indices: await this.upstreamRead(replay),
      actions: withBatches(used.actions, sources.actions),
      rebalanceFiles: withBatches(used.rebalanceFiles, sources.rebalanceFiles),
      rulings: withBatches(used.rulings, sources.rulings),
      intraday: [
        ...spansOf('ticks', withBatches(used.ticks, sources.ticks)),
        ...spansOf('optionQuotes', withBatches(used.optionQuotes, sources.optionQuotes)),
      ],
      // Absent if there are none, as it is in the evidence packs of earlier releases.
      attributes:
        used.attributes.length > 0 ? withBatches(used.attributes, sources.attributes) : undefined,
      batches: [...new Map(all.flatMap((each) => (each ? [[each.id, each]] : []))).values()],
    };
  }

  private async upstreamRead({ prepared, day }: Replay) {
    const { pins, request } = prepared;
    const reads = day.journal.reads();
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

/** Thousands of quotes are told as one line for each symbol and batch. */
function spansOf(
  kind: 'ticks' | 'optionQuotes',
  records: readonly ((Tick | OptionQuote) & { batch: number | undefined })[],
) {
  const named = records
    .map(({ time, batch, ...each }) => ({
      symbol: 'root' in each ? each.root : each.symbol,
      time,
      batch,
    }))
    .sort((a, b) => a.time - b.time);
  return [...groupBy(named, ({ symbol, batch }) => `${batch ?? ''} ${symbol}`).values()].map(
    (group) => {
      const { symbol, batch, time } = required(group[0], 'a record');
      const last = required(group.at(-1), 'a record');
      return {
        kind,
        symbol,
        count: group.length,
        from: instantToText(time),
        to: instantToText(last.time),
        batch,
      };
    },
  );
}
