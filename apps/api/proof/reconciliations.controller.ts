import { Controller, Get, Param, Post, Query, Req, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import { ACTING_STAFF, type Principal, STAFF } from '#access';
import { MAX_AGENT_FILE_BYTES, ReconciliationRegister } from '#proof';
import {
  Allow,
  bytesOf,
  Caller,
  NumberPath,
  NoSignOff,
  Returns,
  Sends,
  Upload,
} from '../http/index.js';
import { IndexPageQuery } from '../indices/indices.dto.js';
import {
  KeptReconciliationView,
  ReconciliationPage,
  ReconciliationQuery,
  ReconciliationView,
} from './proof.dto.js';

@Controller('v1/reconciliations')
export class ReconciliationsController {
  constructor(private readonly register: ReconciliationRegister) {}

  @Post()
  @Allow(...ACTING_STAFF)
  @NoSignOff('It changes no index')
  @Upload()
  @Returns("Compare levels with a calculation agent's file, and keep both", ReconciliationView)
  async reconcile(
    @Caller() { email }: Principal,
    @Query() query: ReconciliationQuery,
    @Req() request: Request,
  ) {
    const { name = "the agent's file", ...options } = query;
    const bytes = await bytesOf(request, MAX_AGENT_FILE_BYTES);
    return this.register.reconcile(email, { name, bytes }, options);
  }

  @Get()
  @Allow(...STAFF)
  @Returns('List reconciliations, newest first', ReconciliationPage)
  list(@Query() query: IndexPageQuery) {
    return this.register.list(query);
  }

  @Get(':id')
  @Allow(...STAFF)
  @Returns('Read a reconciliation with all that it found', KeptReconciliationView)
  get(@Param() { id }: NumberPath) {
    return this.register.get(id);
  }

  @Get(':id/file')
  @Allow(...STAFF)
  @Sends("The agent's file, as it was sent", 'application/octet-stream')
  async file(@Param() { id }: NumberPath, @Res() response: Response) {
    const { name, bytes } = await this.register.file(id);
    response.attachment(name).type('application/octet-stream').send(bytes);
  }
}
