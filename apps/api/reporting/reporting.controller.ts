import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { type Principal, ROLES, STAFF } from '#access';
import { Indices } from '#indices';
import { Attributions, Factsheets, HistoryFiles, Performances, Profiles } from '#reporting';
import { Allow, Caller, Returns, Sends } from '../http/index.js';
import { IndexDayPath, IndexPath, RangeQuery, VersionQuery } from '../indices/indices.dto.js';
import {
  AttributionQuery,
  FactsheetQuery,
  HistoryPath,
  PerformanceQuery,
  ProfileQuery,
  StatisticsQuery,
} from './reporting.dto.js';
import {
  AttributionView,
  MoveView,
  PerformanceView,
  ProfileView,
  StatisticsView,
} from './reporting.views.js';

const XLSX = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

@Controller('v1/indices/:id')
export class ReportingController {
  constructor(
    private readonly indices: Indices,
    private readonly attributions: Attributions,
    private readonly performances: Performances,
    private readonly profiles: Profiles,
    private readonly historyFiles: HistoryFiles,
    private readonly factsheets: Factsheets,
  ) {}

  @Get('attribution')
  @Allow(...ROLES)
  @Returns("What each holding, sector and country contributed to a span's return", AttributionView)
  async attribution(
    @Caller() caller: Principal,
    @Param() { id }: IndexPath,
    @Query() span: AttributionQuery,
  ) {
    return this.attributions.over(await this.indices.visible(caller, id), span);
  }

  @Get('levels/:date/move')
  @Allow(...STAFF)
  @Returns("Why a level moved: its contributions, and the formula with the day's numbers", MoveView)
  async move(
    @Caller() caller: Principal,
    @Param() { id, date }: IndexDayPath,
    @Query() { version }: VersionQuery,
  ) {
    return this.attributions.move(await this.indices.visible(caller, id), date, version);
  }

  @Get('statistics')
  @Allow(...ROLES)
  @Returns('Returns and risk by period and calendar year, against a benchmark', StatisticsView)
  async statistics(
    @Caller() caller: Principal,
    @Param() { id }: IndexPath,
    @Query() query: StatisticsQuery,
  ) {
    return this.performances.statistics(caller, await this.indices.visible(caller, id), query);
  }

  @Get('performance')
  @Allow(...ROLES)
  @Returns("Each day's level, drawdown and rebased benchmark", PerformanceView)
  async performance(
    @Caller() caller: Principal,
    @Param() { id }: IndexPath,
    @Query() query: PerformanceQuery,
  ) {
    return this.performances.daily(caller, await this.indices.visible(caller, id), query);
  }

  @Get('profile')
  @Allow(...ROLES)
  @Returns('Key facts, the ten largest holdings, and weights by sector and country', ProfileView)
  async profile(
    @Caller() caller: Principal,
    @Param() { id }: IndexPath,
    @Query() { date }: ProfileQuery,
  ) {
    return this.profiles.of(await this.indices.visible(caller, id), date);
  }

  @Get('history.:format')
  @Allow(...ROLES)
  @Sends('The levels as a file, with the back-tested days marked', 'text/csv', XLSX)
  async history(
    @Caller() caller: Principal,
    @Param() { id, format }: HistoryPath,
    @Query() range: RangeQuery,
    @Res() response: Response,
  ) {
    const index = await this.indices.visible(caller, id);
    const content = await this.historyFiles.of(index, format, range);
    response.attachment(`${id}_history.${format}`).end(content);
  }

  @Get('factsheet.pdf')
  @Allow(...ROLES)
  @Sends('A factsheet of one or two pages', 'application/pdf')
  async factsheet(
    @Caller() caller: Principal,
    @Param() { id }: IndexPath,
    @Query() query: FactsheetQuery,
    @Res() response: Response,
  ) {
    const index = await this.indices.visible(caller, id);
    const { date, content } = await this.factsheets.of(caller, index, query);
    response.attachment(`${id}_factsheet_${date}.pdf`).end(content);
  }
}
