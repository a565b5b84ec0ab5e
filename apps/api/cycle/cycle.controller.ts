import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { type Principal, STAFF } from '#access';
import { Alerts, Carries, Interventions, LevelHolds, Statuses } from '#cycle';
import { Allow, Caller, MayNeedSignOff, NoSignOff, Returns, Sends } from '../http/index.js';
import { IndexPath } from '../indices/indices.dto.js';
import {
  AlertsQuery,
  CarriesQuery,
  CarryBody,
  LevelHoldsQuery,
  LevelReleaseBody,
} from './cycle.dto.js';
import {
  AlertPage,
  CarryPage,
  CarryView,
  IndexStatusView,
  LevelHoldPage,
  LevelHoldView,
  StatusView,
} from './cycle.views.js';

@Controller('v1')
export class CycleController {
  constructor(
    private readonly statuses: Statuses,
    private readonly alerts: Alerts,
    private readonly carries: Carries,
    private readonly levelHolds: LevelHolds,
    private readonly interventions: Interventions,
  ) {}

  @Get('status')
  @Allow(...STAFF)
  @Returns('The day at a glance, for every live index', StatusView)
  status() {
    return this.statuses.all();
  }

  @Get('indices/:id/status')
  @Allow(...STAFF)
  @Returns('The day of one live index, with all that it waits for', IndexStatusView)
  indexStatus(@Param() { id }: IndexPath) {
    return this.statuses.one(id);
  }

  @Get('alerts')
  @Allow(...STAFF)
  @Returns('List alerts, newest first', AlertPage)
  listAlerts(@Query() query: AlertsQuery) {
    return this.alerts.list(query);
  }

  @Get('carries')
  @Allow(...STAFF)
  @Returns('List what was carried and on whose word, newest first', CarryPage)
  listCarries(@Query() query: CarriesQuery) {
    return this.carries.list(query);
  }

  @Post('indices/:id/carries')
  @Allow('operator')
  @MayNeedSignOff()
  @Returns('Publish a waiting day with the last values carried', CarryView, { status: 201 })
  confirmCarry(@Caller() caller: Principal, @Param() { id }: IndexPath, @Body() body: CarryBody) {
    return this.interventions.confirmCarry(caller.email, id, body);
  }

  @Get('level-holds')
  @Allow(...STAFF)
  @Returns('List the levels that were held, with their releases, newest first', LevelHoldPage)
  listLevelHolds(@Query() query: LevelHoldsQuery) {
    return this.levelHolds.list(query);
  }

  @Post('indices/:id/level-releases')
  @Allow('operator')
  @MayNeedSignOff()
  @Returns('Publish a level that is held for the size of its move', LevelHoldView, { status: 201 })
  releaseLevel(
    @Caller() caller: Principal,
    @Param() { id }: IndexPath,
    @Body() body: LevelReleaseBody,
  ) {
    return this.interventions.releaseLevel(caller.email, id, body);
  }

  @Post('indices/:id/retry')
  @Allow('operator')
  @NoSignOff('The day meets the same checks as in the daily cycle')
  @Sends('Attempt a waiting or failed day again now')
  retry(@Caller() caller: Principal, @Param() { id }: IndexPath) {
    return this.interventions.retry(caller.email, id);
  }
}
