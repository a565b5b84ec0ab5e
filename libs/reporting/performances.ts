import { Injectable } from '@nestjs/common';
import type { Principal } from '#access';
import {
  drawdownsOf,
  levelsOfPeriod,
  type Period,
  rebasedOn,
  spanStatisticsOf,
  statisticsOf,
} from '#analytics';
import { Levels } from '#calculation';
import { backTestedThrough, type Index, isBackTested } from '#indices';
import { Database } from '#platform';
import { earlierOf, toText } from '#values';
import { type Benchmark, Benchmarks } from './benchmarks.js';
import { lastOf, type Span, type SpanLevels, Spans } from './spans.js';

const DRAWDOWN_PLACES = 10;

export interface PerformanceQuery extends Span {
  /** A symbol, or `index:ID`. The definition's if absent. */
  readonly benchmark?: string | undefined;
}

export type IndexStatistics = Awaited<ReturnType<Performances['statistics']>>;
export type IndexPerformance = Awaited<ReturnType<Performances['daily']>>;

/** Returns and risk, from each day's latest version. */
@Injectable()
export class Performances {
  constructor(
    private readonly database: Database,
    private readonly levels: Levels,
    private readonly spans: Spans,
    private readonly benchmarks: Benchmarks,
  ) {}

  async statistics(caller: Principal, index: Index, query: PerformanceQuery) {
    const levels = await this.spans.levelsOf(index, query);
    const benchmark = await this.benchmarks.of(caller, index, levels, query.benchmark);
    return { ...headingOf(index, levels, benchmark), ...statisticsOf(levels, benchmark?.levels) };
  }

  /** What a chart needs. A period that is longer than the span gives all of the span. */
  async daily(caller: Principal, index: Index, query: PerformanceQuery & { period?: Period }) {
    const all = await this.spans.levelsOf(index, query);
    const [first, ...rest] = levelsOfPeriod(all, query.period ?? 'all');
    const levels: SpanLevels = first ? [first, ...rest] : all;
    const benchmark = await this.benchmarks.of(caller, index, levels, query.benchmark);
    const rebased = rebasedOn(levels, benchmark?.levels ?? []);
    const drawdowns = drawdownsOf(levels);
    const restated = await this.levels.restatedDays(this.database, index);
    const days = levels.map(({ date, level, version }, at) => {
      const compared = rebased[at];
      return {
        date,
        level,
        version,
        restated: restated.has(date),
        backTested: isBackTested(index, date),
        drawdown: (drawdowns[at]?.value ?? 0).toFixed(DRAWDOWN_PLACES),
        benchmark: compared ? toText(compared, index.definition.decimals) : null,
      };
    });
    const statistics = spanStatisticsOf(levels, benchmark?.levels);
    return { ...headingOf(index, levels, benchmark), statistics, days };
  }
}

function headingOf(index: Index, levels: SpanLevels, benchmark: Benchmark | undefined) {
  const from = levels[0].date;
  const to = lastOf(levels).date;
  const through = earlierOf(backTestedThrough(index) ?? to, to);
  return {
    index: index.id,
    from,
    to,
    backTestedThrough: through < from ? null : through,
    benchmark: benchmark?.about ?? null,
  };
}
