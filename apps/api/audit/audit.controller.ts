import { pipeline } from 'node:stream/promises';
import { Controller, Get, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { STAFF } from '#access';
import { AuditTrail } from '#audit';
import { Allow, Returns, Sends } from '../http/index.js';
import { AuditFilterQuery, AuditPage, AuditQuery, AuditVerificationView } from './audit.dto.js';

@Controller('v1/audit')
export class AuditController {
  constructor(private readonly trail: AuditTrail) {}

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

  private async *linesOf(filter: AuditFilterQuery): AsyncGenerator<string> {
    for await (const row of this.trail.entries(filter)) yield `${JSON.stringify(row)}\n`;
  }
}
