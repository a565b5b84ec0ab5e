import { Body, Controller, Delete, Get, Param, Patch, Post } from '@nestjs/common';
import type { Principal } from '#access';
import { Sources } from '#sources';
import { Allow, Caller, NeedsSignOff, NoSignOff, Returns, Sends, UuidPath } from '../http/index.js';
import { ConnectionTestView } from '../remote/connection.dto.js';
import {
  NewSourceBody,
  SourceChangeBody,
  SourcePage,
  SourceTestBody,
  SourceView,
} from './sources.dto.js';

@Controller('v1/sources')
export class SourcesController {
  constructor(private readonly sources: Sources) {}

  @Get()
  @Allow('admin')
  @Returns('List the sources of market data', SourcePage)
  list() {
    return this.sources.list();
  }

  @Post()
  @Allow('admin')
  @NeedsSignOff('admin')
  @Returns('Add a source', SourceView, { status: 201 })
  create(@Caller() caller: Principal, @Body() source: NewSourceBody) {
    return this.sources.create(caller.email, source);
  }

  @Post('test')
  @Allow('admin')
  @NoSignOff('A test changes nothing.')
  @Returns('Test the connection of a source that is not saved', ConnectionTestView)
  testNew(@Body() source: SourceTestBody) {
    return this.sources.testNew(source);
  }

  @Get(':id')
  @Allow('admin')
  @Returns('Get a source', SourceView)
  get(@Param() { id }: UuidPath) {
    return this.sources.get(id);
  }

  @Patch(':id')
  @Allow('admin')
  @NeedsSignOff('admin')
  @Returns('Change, pause or resume a source', SourceView)
  change(@Caller() caller: Principal, @Param() { id }: UuidPath, @Body() body: SourceChangeBody) {
    return this.sources.change(caller.email, id, body);
  }

  @Delete(':id')
  @Allow('admin')
  @NeedsSignOff('admin')
  @Sends('Remove a source. Its imports stay')
  remove(@Caller() caller: Principal, @Param() { id }: UuidPath) {
    return this.sources.remove(caller.email, id);
  }

  @Post(':id/test')
  @Allow('admin')
  @NoSignOff('A test changes nothing.')
  @Returns("Test a source's connection, with changes that are not saved", ConnectionTestView)
  testSaved(@Param() { id }: UuidPath, @Body() body: SourceChangeBody) {
    return this.sources.testSaved(id, body);
  }

  @Post(':id/poll')
  @Allow('admin', 'operator')
  @NoSignOff('It does now what the schedule would do later.')
  @Sends('Look for new files now')
  poll(@Param() { id }: UuidPath) {
    return this.sources.poll(id);
  }
}
