import { Controller, Get, Param, Query } from '@nestjs/common';
import { z } from 'zod';
import { type Principal, STAFF } from '#access';
import { INDEX_STATUSES, Indices } from '#indices';
import { Comparisons, MAX_COMPARED_INDICES, Turnovers } from '#reporting';
import {
  Allow,
  Caller,
  dateText,
  decimalText,
  IndexIdField,
  Returns,
  view,
} from '../http/index.js';
import { IndexPath, RangeQuery } from '../indices/indices.dto.js';
import { BenchmarkQuery } from './reporting.dto.js';
import { BenchmarkView, SpanView } from './reporting.views.js';

class ComparisonQuery extends BenchmarkQuery {
  @IndexIdField({ list: { min: 1, max: MAX_COMPARED_INDICES } })
  indices!: string[];
}

/** One for each of `dates`, with 100 as the first. */
const values = z.array(decimalText.nullable());

const ComparisonView = view('Comparison', {
  from: dateText,
  to: dateText,
  dates: z.array(dateText),
  indices: z.array(
    z.object({
      index: z.string(),
      name: z.string(),
      status: z.enum(INDEX_STATUSES),
      currency: z.string(),
      statistics: SpanView,
      values,
    }),
  ),
  benchmark: z.object({ ...BenchmarkView.shape, values }).nullable(),
});

const TurnoverView = view('Turnover', {
  index: z.string(),
  from: dateText,
  to: dateText,
  total: decimalText,
  annualised: decimalText.nullable(),
  rebalances: z.int(),
  years: z.array(z.object({ year: z.int(), turnover: decimalText, rebalances: z.int() })),
});

@Controller('v1')
export class ComparisonController {
  constructor(
    private readonly indices: Indices,
    private readonly comparisons: Comparisons,
    private readonly turnovers: Turnovers,
  ) {}

  @Get('comparison')
  @Allow(...STAFF)
  @Returns('Compare indices and a benchmark over the days that all cover', ComparisonView)
  compare(@Caller() caller: Principal, @Query() { indices, benchmark }: ComparisonQuery) {
    return this.comparisons.of(caller, indices, benchmark);
  }

  @Get('indices/:id/turnover')
  @Allow(...STAFF)
  @Returns('One-way turnover over a span, and by calendar year', TurnoverView)
  async turnover(
    @Caller() caller: Principal,
    @Param() { id }: IndexPath,
    @Query() span: RangeQuery,
  ) {
    return this.turnovers.over(await this.indices.visible(caller, id), span);
  }
}
