import { Controller, Get, Param, Query } from '@nestjs/common';
import { type Principal, ROLES } from '#access';
import { RestatementReports } from '#restatement';
import { Allow, Caller, NumberPath, Returns } from '../http/index.js';
import { RestatementPage, RestatementQuery, RestatementView } from './restatements.dto.js';

@Controller('v1/restatements')
export class RestatementsController {
  constructor(private readonly reports: RestatementReports) {}

  @Get()
  @Allow(...ROLES)
  @Returns('List restatements, newest first', RestatementPage)
  list(@Caller() caller: Principal, @Query() query: RestatementQuery) {
    return this.reports.list(caller, query);
  }

  @Get(':id')
  @Allow(...ROLES)
  @Returns('Read a restatement, with each day as published and as recalculated', RestatementView)
  get(@Caller() caller: Principal, @Param() { id }: NumberPath) {
    return this.reports.details(caller, id);
  }
}
