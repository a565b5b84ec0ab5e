import { Injectable } from '@nestjs/common';
import type { Principal } from '#access';
import { commonSpanOf, sideBySide } from '#analytics';
import { Indices } from '#indices';
import { InputError, required } from '#values';
import { Benchmarks } from './benchmarks.js';
import { lastOf, type SpanLevels, Spans } from './spans.js';

export const MAX_COMPARED_INDICES = 6;

/** Sets indices beside each other and a benchmark, over the days that they all cover. */
@Injectable()
export class Comparisons {
  constructor(
    private readonly indices: Indices,
    private readonly spans: Spans,
    private readonly benchmarks: Benchmarks,
  ) {}

  /** Without `benchmark`, that of the first index's definition serves, if it has one. */
  async of(caller: Principal, ids: readonly string[], benchmark: string | undefined) {
    const compared = [];
    for (const id of new Set(ids)) {
      const index = await this.indices.visible(caller, id);
      compared.push({ index, levels: await this.spans.levelsOf(index, {}) });
    }
    const histories = compared.map(({ levels }) => levels);
    const span = commonSpanOf(histories);
    if (!span) {
      const spans = compared.map(({ index, levels }) => `${index.id} ${spanOf(levels)}`);
      throw new InputError(`the indices have no day in common: ${spans.join(', ')}`);
    }
    const first = required(compared[0], 'an index');
    const against = await this.benchmarks.of(caller, first.index, first.levels, benchmark);
    const { dates, indices, benchmarkValues } = sideBySide(histories, against?.levels ?? [], span);
    return {
      ...span,
      dates,
      indices: compared.map(({ index: { id, status, definition } }, at) => ({
        index: id,
        name: definition.name,
        status,
        currency: definition.currency,
        ...required(indices[at], 'an index'),
      })),
      benchmark: against ? { ...against.about, values: benchmarkValues } : null,
    };
  }
}

const spanOf = (levels: SpanLevels) => `runs from ${levels[0].date} to ${lastOf(levels).date}`;
