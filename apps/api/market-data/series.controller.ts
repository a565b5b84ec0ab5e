import { Body, Controller, Get, Param, Post, Put, Query } from '@nestjs/common';
import { type Principal, STAFF } from '#access';
import { Observations } from '#market-data';
import { Allow, Caller, MayNeedSignOff, Returns } from '../http/index.js';
import { authorOf, JustifiedBody, OutcomeView } from './recorded.dto.js';
import {
  ObservationBody,
  ObservationPage,
  ObservationPath,
  ObservationVersionPage,
  SeriesPath,
  SeriesQuery,
} from './series.dto.js';

@Controller('v1/series/:symbol/:field')
export class SeriesController {
  constructor(private readonly observations: Observations) {}

  @Get()
  @Allow(...STAFF)
  @Returns('Read a series, as it is or as it was known at an instant', ObservationPage)
  list(@Param() { symbol, field }: SeriesPath, @Query() query: SeriesQuery) {
    return this.observations.list(symbol, field, query);
  }

  @Get(':date/versions')
  @Allow(...STAFF)
  @Returns("List the versions of one day's value", ObservationVersionPage)
  async versions(@Param() key: ObservationPath) {
    return { items: await this.observations.versions(key), next: null };
  }

  @Put(':date')
  @Allow('operator')
  @MayNeedSignOff()
  @Returns("Enter or correct one day's value", OutcomeView)
  enter(@Caller() caller: Principal, @Param() key: ObservationPath, @Body() body: ObservationBody) {
    return this.observations.enter(authorOf(caller, body), key, body.value);
  }

  @Post(':date/withdrawal')
  @Allow('operator')
  @MayNeedSignOff()
  @Returns("Withdraw one day's value", OutcomeView)
  withdraw(
    @Caller() caller: Principal,
    @Param() key: ObservationPath,
    @Body() body: JustifiedBody,
  ) {
    return this.observations.withdraw(authorOf(caller, body), key);
  }
}
