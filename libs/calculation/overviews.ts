import { Injectable } from '@nestjs/common';
import { isEntitled, isStaff, type Principal } from '#access';
import { upstreamOf } from '#engines';
import { backTestedThrough, type Index, Indices } from '#indices';
import { Database } from '#platform';
import { groupBy } from '#values';
import { Levels } from './levels.js';
import { servedLevel } from './served-level.js';

/** Indices with their latest levels, as the API shows them. */
@Injectable()
export class Overviews {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
  ) {}

  async summaries(caller: Principal, indices: readonly Index[]) {
    const recent = await this.levels.latestOf(this.database, indices, 2);
    const byHistory = groupBy(recent, ({ historyId }): number | null => historyId);
    return indices.map((index) => {
      const [latest, previous] = byHistory.get(index.historyId) ?? [];
      const { name, engine, currency, calendar, tickers, decimals, variantOf } = index.definition;
      return {
        id: index.id,
        status: index.status,
        name,
        engine: engine.name,
        currency,
        calendar,
        tickers,
        decimals,
        variantOf: variantOf && isEntitled(caller, variantOf.id) ? variantOf.id : null,
        definitionVersion: index.definitionVersion,
        launchedAt: index.launchedAt?.toISOString() ?? null,
        backTestedThrough: backTestedThrough(index),
        finalDay: index.finalDay,
        latest: latest && servedLevel(index, latest),
        previous: previous && servedLevel(index, previous),
      };
    });
  }

  /** A subscriber learns nothing of other indices, so not the definition either, which may name them. */
  async details(caller: Principal, index: Index) {
    const [summary] = await this.summaries(caller, [index]);
    const { description, document } = index.definition;
    const isVisible = ({ id, status }: Index) =>
      isStaff(caller) || (status !== 'draft' && isEntitled(caller, id));
    const idsOf = (indices: Index[]) => indices.filter(isVisible).map(({ id }) => id);
    const family = await this.indices.families(this.database, [index.id]);
    return (
      summary && {
        ...summary,
        description,
        definition: isStaff(caller) ? document : undefined,
        family: await this.summaries(caller, family.length > 1 ? family.filter(isVisible) : []),
        upstream: idsOf(await this.indices.getMany(this.database, upstreamOf(index.definition))),
        dependants: idsOf(await this.indices.dependants(this.database, [index.id])),
      }
    );
  }
}
