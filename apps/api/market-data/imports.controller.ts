import { pipeline } from 'node:stream/promises';
import { Controller, Get, Param, Post, Query, Req, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import { type Principal, STAFF } from '#access';
import { Imports, withSpooled } from '#market-data';
import { InputError, instantToText } from '#values';
import {
  Allow,
  Caller,
  FormUpload,
  MAX_REASON_LENGTH,
  MayNeedSignOff,
  NumberPath,
  PageQuery,
  Returns,
  Sends,
  uploadOf,
} from '../http/index.js';
import {
  ImportForm,
  ImportPage,
  ImportQuery,
  ImportReportView,
  ImportView,
} from './imports.dto.js';

@Controller('v1/imports')
export class ImportsController {
  constructor(private readonly imports: Imports) {}

  @Post()
  @Allow('operator')
  @MayNeedSignOff()
  @FormUpload({ reason: { type: 'string', maxLength: MAX_REASON_LENGTH } })
  @Returns('Import a file of any kind or a ZIP of files, whole or not at all', ImportReportView, {
    status: 201,
  })
  create(@Caller() caller: Principal, @Query() query: ImportQuery, @Req() request: Request) {
    const { name, reason: inQuery, dryRun, mapping, time, ...rest } = query;
    const options = { ...rest, time: time === undefined ? undefined : instantToText(time) };
    const upload = uploadOf(request, ImportForm);
    return withSpooled(upload.chunks, async (file) => {
      const { reason: inForm } = await upload.fields();
      const reasons = [inQuery, inForm].filter((each) => each?.trim());
      if (reasons.length > 1)
        throw new InputError('give the reason in the query or in the form, not in both');
      const newImport = {
        name,
        reason: reasons[0],
        options,
        mapping,
        actor: caller.email,
        isDryRun: dryRun,
      };
      return this.imports.importSpooled(newImport, file);
    });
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
