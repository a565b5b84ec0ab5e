import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { z } from 'zod';
import { type Principal, STAFF } from '#access';
import { RUN_STATUSES, Runs } from '#runs';
import type { CalendarDate } from '#values';
import {
  Allow,
  Caller,
  DateField,
  dateText,
  instantText,
  NoSignOff,
  pageView,
  Returns,
  UuidPath,
  view,
} from '../http/index.js';
import { IndexPageQuery, IndexPath } from '../indices/indices.dto.js';

class RunBody {
  @DateField({ optional: true, description: 'Without it, as far as closes and data allow' })
  to?: CalendarDate;
}

const RunSummaryView = view('RunSummary', {
  id: z.string(),
  index: z.string(),
  status: z.enum(RUN_STATUSES),
  to: dateText.nullable(),
  progress: z.object({ done: z.int(), total: z.int() }),
  waitingFor: z.array(z.string()),
  warnings: z.array(z.string()),
  error: z.string().nullable(),
  actor: z.string(),
  createdAt: instantText,
  finishedAt: instantText.nullable(),
});
const RunView = view('Run', {
  ...RunSummaryView.shape,
  upstream: z.array(RunSummaryView),
  family: z.array(RunSummaryView),
});

@Controller('v1')
export class RunsController {
  constructor(private readonly runs: Runs) {}

  @Post('indices/:id/runs')
  @Allow('operator')
  @NoSignOff('A live day meets the same checks as in the daily cycle')
  @Returns('Calculate an index and its family, after the indices that they read', RunView, {
    status: 202,
  })
  request(@Caller() caller: Principal, @Param() { id }: IndexPath, @Body() { to }: RunBody) {
    return this.runs.request(caller.email, id, to);
  }

  @Get('runs')
  @Allow(...STAFF)
  @Returns('List runs, newest first', pageView(RunSummaryView))
  list(@Query() query: IndexPageQuery) {
    return this.runs.list(query);
  }

  @Get('runs/:id')
  @Allow(...STAFF)
  @Returns('Read a run and its progress', RunView)
  get(@Param() { id }: UuidPath) {
    return this.runs.get(id);
  }
}
