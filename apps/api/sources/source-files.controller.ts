import { pipeline } from 'node:stream/promises';
import { Body, Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { type Principal, STAFF } from '#access';
import { SourceFiles } from '#sources';
import {
  Allow,
  Caller,
  MayNeedSignOff,
  NoSignOff,
  NumberPath,
  Returns,
  Sends,
} from '../http/index.js';
import { ImportReportView } from '../market-data/imports.dto.js';
import { authorOf, EntryBody } from '../market-data/recorded.dto.js';
import { FileDismissalBody, SourceFilePage, SourceFilesQuery } from './source-files.dto.js';

@Controller('v1/source-files')
export class SourceFilesController {
  constructor(private readonly files: SourceFiles) {}

  @Get()
  @Allow(...STAFF)
  @Returns('List the files that sources have brought, newest first', SourceFilePage)
  list(@Query() query: SourceFilesQuery) {
    return this.files.list(query);
  }

  @Get(':id/file')
  @Allow(...STAFF)
  @Sends('Download the file as it was fetched', 'application/octet-stream')
  async download(@Param() { id }: NumberPath, @Res() response: Response) {
    const { name, bytes } = await this.files.content(id);
    await pipeline(bytes, response.attachment(name).type('application/octet-stream'));
  }

  @Post(':id/import')
  @Allow('operator')
  @MayNeedSignOff()
  @Returns('Import a file that waits for an operator', ImportReportView, { status: 201 })
  import(@Caller() caller: Principal, @Param() { id }: NumberPath, @Body() body: EntryBody) {
    return this.files.import(authorOf(caller, body), id);
  }

  @Post(':id/retry')
  @Allow('operator')
  @NoSignOff('The source takes the file by its usual rules.')
  @Sends('Have the source take a refused file again')
  retry(@Caller() caller: Principal, @Param() { id }: NumberPath) {
    return this.files.retry(caller.email, id);
  }

  @Post(':id/dismissal')
  @Allow('operator')
  @NoSignOff('It changes no market data.')
  @Sends('Dismiss a file that needs a person')
  dismiss(
    @Caller() caller: Principal,
    @Param() { id }: NumberPath,
    @Body() body: FileDismissalBody,
  ) {
    return this.files.dismiss(caller.email, id, body.reason);
  }
}
