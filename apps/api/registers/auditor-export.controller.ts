import { pipeline } from 'node:stream/promises';
import { Controller, Get, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import { STAFF } from '#access';
import { paced } from '#platform';
import { zipped } from '#publication';
import { AuditorExport } from '#registers';
import type { CalendarDate } from '#values';
import { Allow, DateField, Sends } from '../http/index.js';

class PeriodQuery {
  @DateField({ description: 'The first day, in UTC' })
  from!: CalendarDate;

  @DateField({ description: 'The last day, in UTC' })
  to!: CalendarDate;
}

@Controller('v1/audit')
export class AuditorExportController {
  constructor(private readonly auditorExport: AuditorExport) {}

  @Get('records.zip')
  @Allow(...STAFF)
  @Sends("Export a period's decisions, interventions and registers", 'application/zip')
  async export(@Query() period: PeriodQuery, @Res() response: Response) {
    const files = await this.auditorExport.files(period);
    const name = `records-${period.from}-to-${period.to}.zip`;
    await pipeline(zipped(paced(files)), response.attachment(name));
  }
}
