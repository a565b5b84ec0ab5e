import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { type Principal, ROLES, STAFF } from '#access';
import { FixingLog, IndicativeLevels, Ticks } from '#intraday';
import { Allow, Caller, NoSignOff, NumberPath, Returns } from '../http/index.js';
import { IndexPath, RangePageQuery } from '../indices/indices.dto.js';
import {
  AcceptedTicksView,
  ExplainedFixingView,
  FixingPage,
  IndicativeLevelView,
  TicksBody,
} from './intraday.dto.js';

@Controller('v1')
export class IntradayController {
  constructor(
    private readonly ticks: Ticks,
    private readonly levels: IndicativeLevels,
    private readonly fixings: FixingLog,
  ) {}

  @Post('ticks')
  @Allow('operator')
  @NoSignOff('No official level reads these prices')
  @Returns('Post prices for indicative levels', AcceptedTicksView, { status: 202 })
  post(@Body() { ticks }: TicksBody) {
    return this.ticks.post(ticks);
  }

  @Get('indices/:id/intraday')
  @Allow(...ROLES)
  @Returns('The indicative level now, or why there is none', IndicativeLevelView)
  latest(@Caller() caller: Principal, @Param() { id }: IndexPath) {
    return this.levels.latest(caller, id);
  }

  @Get('indices/:id/fixings')
  @Allow(...ROLES)
  @Returns('List fixings, newest first', FixingPage)
  list(@Caller() caller: Principal, @Param() { id }: IndexPath, @Query() range: RangePageQuery) {
    return this.fixings.list(caller, id, range);
  }

  @Get('fixings/:id')
  @Allow(...STAFF)
  @Returns('A fixing with the pins and ticks behind it', ExplainedFixingView)
  explain(@Caller() caller: Principal, @Param() { id }: NumberPath) {
    return this.fixings.explain(caller, id);
  }
}
