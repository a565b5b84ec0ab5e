import { Injectable } from '@nestjs/common';
import { isStaff, type Principal } from '#access';
import { type History, MAX_BENCHMARK_AGE_DAYS, priceHistoryOf } from '#analytics';
import { Levels } from '#calculation';
import { INDEX_PREFIX, indexIdOf } from '#facts';
import { type Index, Indices } from '#indices';
import { Database, ForbiddenError, NotFoundError } from '#platform';
import { addDays, type CalendarDate } from '#values';
import { ReferenceData } from './reference-data.js';
import { lastOf, type SpanLevels } from './spans.js';

export interface Benchmark {
  readonly about: {
    /** A symbol, or `index:ID`. */
    readonly series: string;
    readonly name: string;
    /** Its levels are not converted into the index's currency. */
    readonly currency: string | null;
  };
  readonly levels: History;
}

interface Days {
  readonly from: CalendarDate;
  readonly to: CalendarDate;
}

/** Finds what an index is compared with. */
@Injectable()
export class Benchmarks {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly levels: Levels,
    private readonly reference: ReferenceData,
  ) {}

  /**
   * The one that is asked for, or else the definition's if it is there for the caller to see. Market
   * data is for staff, so a subscriber gets no symbol but the one that the provider chose.
   */
  async of(caller: Principal, index: Index, levels: SpanLevels, asked: string | undefined) {
    const own = index.definition.benchmark;
    const series = asked ?? own;
    if (series === undefined) return undefined;
    const id = indexIdOf(series);
    if (id === undefined && series !== own && !isStaff(caller)) {
      throw new ForbiddenError(`a benchmark must be one of your indices, as ${INDEX_PREFIX}ID`);
    }
    const from = addDays(levels[0].date, -MAX_BENCHMARK_AGE_DAYS);
    const days = { from, to: lastOf(levels).date };
    try {
      return await (id === undefined ? this.symbol(series, days) : this.index(caller, id, days));
    } catch (error) {
      if (asked === undefined && error instanceof NotFoundError) return undefined;
      throw error;
    }
  }

  private async index(caller: Principal, id: string, days: Days): Promise<Benchmark> {
    const index = await this.indices.visible(caller, id);
    const { name, currency } = index.definition;
    return {
      about: { series: INDEX_PREFIX + id, name, currency },
      levels: await this.levels.between(this.database, index, days),
    };
  }

  private async symbol(symbol: string, { from, to }: Days): Promise<Benchmark> {
    const instrument = (await this.reference.closesOf(symbol, from, to)).instrument(symbol, to);
    const levels = priceHistoryOf(instrument);
    if (levels.length === 0) {
      throw new NotFoundError(
        `the benchmark ${symbol} has no close by ${to}. If it is an index, write ${INDEX_PREFIX}${symbol}.`,
      );
    }
    const { name = symbol, currency = null } = instrument.details;
    return { about: { series: symbol, name, currency }, levels };
  }
}
