import { pipeline } from 'node:stream/promises';
import { Controller, Get, Post, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { type Principal, STAFF } from '#access';
import { AuditTrail, SignedHeads } from '#audit';
import { Allow, Caller, PageQuery, NoSignOff, Returns, Sends } from '../http/index.js';
import {
  AuditFilterQuery,
  AuditPage,
  AuditQuery,
  AuditVerificationView,
  SignedHeadPage,
  SignedHeadView,
} from './audit.dto.js';

@Controller('v1/audit')
export class AuditController {
  constructor(
    private readonly trail: AuditTrail,
    private readonly signedHeads: SignedHeads,
  ) {}

  @Get()
  @Allow(...STAFF)
  @Returns('Search the audit log, newest first', AuditPage)
  search(@Query() query: AuditQuery) {
    return this.trail.search(query);
  }

  @Get('export')
  @Allow(...STAFF)
  @Sends('Export the audit log, with the text that each hash was made from', 'application/x-ndjson')
  async export(@Query() filter: AuditFilterQuery, @Res() response: Response) {
    response.attachment('audit.ndjson').type('application/x-ndjson');
    await pipeline(this.linesOf(filter), response);
  }

  @Get('verification')
  @Allow(...STAFF)
  @Returns("Check the audit log's hash chain", AuditVerificationView)
  verify() {
    return this.trail.verify();
  }

  @Get('heads')
  @Allow(...STAFF)
  @Returns("List the audit log's signed heads, newest first", SignedHeadPage)
  heads(@Query() page: PageQuery) {
    return this.signedHeads.list(page);
  }

  @Post('signing-key')
  @Allow('admin')
  @NoSignOff('A key that has leaked must stop at once')
  @Returns("Replace the key that signs the audit log's head, and sign with it", SignedHeadView)
  replaceKey(@Caller() { email }: Principal) {
    return this.signedHeads.replaceKey(email);
  }

  private async *linesOf(filter: AuditFilterQuery): AsyncGenerator<string> {
    for await (const row of this.trail.entries(filter)) yield `${JSON.stringify(row)}\n`;
  }
}
