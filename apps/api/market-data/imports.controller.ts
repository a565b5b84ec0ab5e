import { pipeline } from 'node:stream/promises';
import { Controller, Get, Param, Post, Query, Req, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import { type Principal, STAFF } from '#access';
import { MAX_FILE_BYTES } from '#formats';
import { Imports } from '#market-data';
import { instantToText } from '#values';
import {
  Allow,
  Caller,
  chunksOf,
  NumberPath,
  PageQuery,
  Returns,
  Sends,
  Upload,
} from '../http/index.js';
import { ImportPage, ImportQuery, ImportReportView, ImportView } from './imports.dto.js';

@Controller('v1/imports')
export class ImportsController {
  constructor(private readonly imports: Imports) {}

  @Post()
  @Allow('operator')
  @Upload()
  @Returns('Import a file of any kind, whole or not at all', ImportReportView, { status: 201 })
  create(@Caller() caller: Principal, @Query() query: ImportQuery, @Req() request: Request) {
    const { name, reason: given, dryRun, time, ...rest } = query;
    const reason = given?.trim() ? given : undefined;
    const options = { ...rest, time: time === undefined ? undefined : instantToText(time) };
    return this.imports.import(
      { name, reason, options, actor: caller.email, isDryRun: dryRun },
      chunksOf(request, MAX_FILE_BYTES),
    );
  }

  @Get()
  @Allow(...STAFF)
  @Returns('List imports, newest first', ImportPage)
  list(@Query() page: PageQuery) {
    return this.imports.list(page);
  }

  @Get(':id')
  @Allow(...STAFF)
  @Returns('Read what came of an import', ImportView)
  get(@Param() { id }: NumberPath) {
    return this.imports.get(id);
  }

  @Get(':id/file')
  @Allow(...STAFF)
  @Sends('Download the file as it was uploaded', 'application/octet-stream')
  async download(@Param() { id }: NumberPath, @Res() response: Response) {
    const stored = await this.imports.get(id);
    response.attachment(stored.name).type('application/octet-stream');
    response.set({ ETag: `"${stored.sha256}"`, 'Content-Length': String(stored.size) });
    await pipeline(this.imports.bytesOf(stored), response);
  }
}
