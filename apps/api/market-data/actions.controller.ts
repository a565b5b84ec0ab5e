import { Body, Controller, Get, Param, Post, Put, Query } from '@nestjs/common';
import { type Principal, STAFF } from '#access';
import { CorporateActions } from '#market-data';
import { Allow, Caller, MayNeedSignOff, Returns } from '../http/index.js';
import {
  ActionBody,
  ActionPage,
  ActionPath,
  ActionQuery,
  ActionVersionPage,
} from './actions.dto.js';
import { authorOf, JustifiedBody, OutcomeView } from './recorded.dto.js';

@Controller('v1/corporate-actions')
export class CorporateActionsController {
  constructor(private readonly actions: CorporateActions) {}

  @Get()
  @Allow(...STAFF)
  @Returns('List corporate actions, the latest ex-date first', ActionPage)
  list(@Query() query: ActionQuery) {
    return this.actions.list(query);
  }

  @Post()
  @Allow('operator')
  @MayNeedSignOff()
  @Returns('Enter a corporate action', OutcomeView, { status: 201 })
  enter(@Caller() caller: Principal, @Body() body: ActionBody) {
    return this.actions.enter(authorOf(caller, body), body);
  }

  @Get(':id/versions')
  @Allow(...STAFF)
  @Returns('List the versions of a corporate action', ActionVersionPage)
  async versions(@Param() { id }: ActionPath) {
    return { items: await this.actions.versions(id), next: null };
  }

  @Put(':id')
  @Allow('operator')
  @MayNeedSignOff()
  @Returns('Amend a corporate action', OutcomeView)
  amend(@Caller() caller: Principal, @Param() { id }: ActionPath, @Body() body: ActionBody) {
    return this.actions.amend(authorOf(caller, body), id, body);
  }

  @Post(':id/cancellation')
  @Allow('operator')
  @MayNeedSignOff()
  @Returns('Cancel a corporate action', OutcomeView)
  cancel(@Caller() caller: Principal, @Param() { id }: ActionPath, @Body() body: JustifiedBody) {
    return this.actions.cancel(authorOf(caller, body), id);
  }
}
