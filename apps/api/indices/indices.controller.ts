import { Controller, Get, Param, Post, Query, Req } from '@nestjs/common';
import type { Request } from 'express';
import { type Principal, ROLES, STAFF } from '#access';
import { Overviews } from '#calculation';
import { MAX_DEFINITION_BYTES, readDefinitions, sourceOf } from '#formats';
import { Definitions, Indices, readTemplates } from '#indices';
import { Database } from '#platform';
import { Launcher } from '#publication';
import { LaunchWarnings } from '#workbench';
import {
  Allow,
  bytesOf,
  Caller,
  MayNeedSignOff,
  NoSignOff,
  Returns,
  Upload,
} from '../http/index.js';
import { DryRunQuery, IndexPath, IndicesQuery } from './indices.dto.js';
import {
  AppliedPage,
  DefinitionPage,
  IndexPage,
  IndexView,
  LaunchView,
  TemplatePage,
} from './indices.views.js';

@Controller('v1')
export class IndicesController {
  constructor(
    private readonly database: Database,
    private readonly indices: Indices,
    private readonly definitions: Definitions,
    private readonly overviews: Overviews,
    private readonly launcher: Launcher,
    private readonly launchWarnings: LaunchWarnings,
  ) {}

  @Get('templates')
  @Allow(...STAFF)
  @Returns('List the definitions that ship with Indexdesk', TemplatePage)
  async templates() {
    return { items: await readTemplates(), next: null };
  }

  @Get('indices')
  @Allow(...ROLES)
  @Returns('List indices with their latest levels', IndexPage)
  async list(@Caller() caller: Principal, @Query() query: IndicesQuery) {
    const { items, next } = await this.indices.list(caller, query);
    return { items: await this.overviews.summaries(caller, items), next };
  }

  @Post('indices')
  @Allow('operator')
  @NoSignOff('It changes only drafts, whose launch is signed off')
  @Upload('application/yaml', 'application/json')
  @Returns('Add or change drafts from their definitions', AppliedPage, { status: 201 })
  async apply(@Caller() caller: Principal, @Query() query: DryRunQuery, @Req() request: Request) {
    const source = sourceOf('definitions', await bytesOf(request, MAX_DEFINITION_BYTES));
    const items = await this.definitions.apply(caller.email, await readDefinitions(source), query);
    return { items, next: null };
  }

  @Get('indices/:id')
  @Allow(...ROLES)
  @Returns('Read an index', IndexView)
  async get(@Caller() caller: Principal, @Param() { id }: IndexPath) {
    return this.overviews.details(caller, await this.indices.visible(caller, id));
  }

  @Get('indices/:id/definitions')
  @Allow(...STAFF)
  @Returns("List the versions of an index's definition", DefinitionPage)
  async versions(@Caller() caller: Principal, @Param() { id }: IndexPath) {
    await this.indices.visible(caller, id);
    return { items: await this.definitions.versions(this.database, id), next: null };
  }

  @Post('indices/:id/launch')
  @Allow('operator')
  @MayNeedSignOff()
  @Returns(
    "Make the history of a draft and of its family's drafts official, and start the daily cycle",
    LaunchView,
  )
  async launch(@Caller() caller: Principal, @Param() { id }: IndexPath) {
    const warnings = await this.launchWarnings.of(id);
    const { index, postponedRebalances } = await this.launcher.launch(caller.email, id);
    const details = await this.overviews.details(caller, index);
    return details && { ...details, postponedRebalances, warnings };
  }
}
