import { Injectable } from '@nestjs/common';
import { Explanations, Levels, Replayer, type StoredLevel, usedFacts } from '#calculation';
import type { Index } from '#indices';
import { type FactKeys, FactStore, type Source } from '#market-data';
import { ConflictError, Database } from '#platform';
import { bpsBetween } from '#restatement';
import { type CalendarDate, Decimal, groupBy, toText } from '#values';
import {
  changedInputs,
  type FactKey,
  type Input,
  type InputPair,
  inputsOf,
} from './changed-inputs.js';
import { changedLeaves } from './leaves.js';

const MAX_LISTED_DIFFERENCES = 2000;

export interface VersionPair {
  /** The version before `to` if absent. */
  readonly from?: number | undefined;
  /** The latest if absent. */
  readonly to?: number | undefined;
}

/** Says what differs between two versions of a level, and who changed it. */
@Injectable()
export class Differences {
  constructor(
    private readonly database: Database,
    private readonly levels: Levels,
    private readonly replayer: Replayer,
    private readonly explanations: Explanations,
    private readonly store: FactStore,
  ) {}

  async between(index: Index, date: CalendarDate | 'latest', versions: VersionPair) {
    const to = await this.levels.get(this.database, index, date, versions.to);
    const from = await this.levels.get(
      this.database,
      index,
      to.date,
      versions.from ?? (await this.versionBefore(index, to)),
    );
    const before = await this.sideOf(index, from);
    const after = await this.sideOf(index, to);
    const { items: pairs, total } = listed(changedInputs(before.inputs, after.inputs));
    const changed = (part: keyof typeof before.parts) =>
      listed(changedLeaves(before.parts[part], after.parts[part]));
    return {
      index: index.id,
      date: to.date,
      before: before.summary,
      after: after.summary,
      change: toText(new Decimal(to.level).minus(from.level)),
      changeBps: bpsBetween(from.level, to.level),
      inputs: { items: await this.withSources(pairs, before.batch, after.batch), total },
      definition: changed('definition'),
      startingState: changed('startingState'),
      terms: changed('terms'),
      holdings: changed('holdings'),
    };
  }

  private async versionBefore(index: Index, { date, version }: StoredLevel): Promise<number> {
    const versions = await this.levels.versions(this.database, index, date);
    const earlier = versions.findLast((each) => each.version < version && !each.withdrawn);
    if (earlier) return earlier.version;
    throw new ConflictError(
      `the level of ${index.id} for ${date} has no version before ${version} to compare with`,
    );
  }

  private async sideOf(index: Index, stored: StoredLevel) {
    const replay = await this.replayer.replay(this.database, stored);
    const explanation = await this.explanations.of(index, stored, replay);
    const { version, level, publishedAt, divisor, calculation, continuesFrom: start } = explanation;
    const continuesFrom = start && { date: start.date, version: start.version, level: start.level };
    return {
      batch: calculation.batch,
      summary: { version, level, publishedAt, divisor, calculation, continuesFrom },
      inputs: inputsOf(usedFacts(replay), explanation.inputs.indices),
      parts: {
        definition: replay.prepared.definition.document,
        startingState: start?.state,
        terms: explanation.terms,
        holdings: { holdings: explanation.holdings, proForma: explanation.proForma },
      },
    };
  }

  /**
   * `changedBy` is the last batch between the two pins that changed either side's fact, which may be
   * a withdrawal. An input that one version merely had no need of has none.
   */
  private async withSources(pairs: readonly InputPair[], ...pins: [number, number]) {
    const facts = pairs.flatMap(({ before, after }) =>
      [before?.fact ?? [], after?.fact ?? []].flat(),
    );
    const old = await this.sourcesOf(facts, pins[0]);
    const now = await this.sourcesOf(facts, pins[1]);
    const latest = pins[0] > pins[1] ? old : now;
    const side = (input: Input | undefined, sources: typeof old) => {
      if (!input) return null;
      const { value, carriedFrom, version, fact } = input;
      return { value, carriedFrom, version, source: (fact && sources.get(fact)) ?? null };
    };
    return pairs.map(({ kind, name, before, after }) => {
      const [changedBy = null] = [before?.fact, after?.fact]
        .flatMap((fact) => (fact && latest.get(fact)) ?? [])
        .filter(({ id }) => id > Math.min(...pins))
        .sort((a, b) => b.id - a.id);
      return { kind, name, before: side(before, old), after: side(after, now), changedBy };
    });
  }

  private async sourcesOf(facts: readonly FactKey[], batch: number) {
    const byTable = [...groupBy(facts, ({ table }) => table)];
    const keys = Object.fromEntries(
      byTable.map(([table, some]) => [table, some.map(({ key }) => key)]),
    ) as Partial<FactKeys>;
    const found = await this.store.sourcesOf(this.database, batch, keys, { withWithdrawals: true });
    return new Map<FactKey, Source | undefined>(
      byTable.flatMap(([table, some]) => some.map((fact, at) => [fact, found[table][at]] as const)),
    );
  }
}

const listed = <T>(all: readonly T[]) => ({
  items: all.slice(0, MAX_LISTED_DIFFERENCES),
  total: all.length,
});
