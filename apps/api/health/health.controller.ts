import { Controller, Get, ServiceUnavailableException } from '@nestjs/common';
import { z } from 'zod';
import { Database } from '#platform';
import { Public, Returns, view } from '../http/index.js';

const HealthView = view('Health', { status: z.literal('ok') });

@Controller('health')
export class HealthController {
  constructor(private readonly database: Database) {}

  @Get('live')
  @Public()
  @Returns('Whether the process answers', HealthView)
  live() {
    return { status: 'ok' as const };
  }

  /** The queue is not asked: while it is away, reads and imports work and jobs are made up later. */
  @Get('ready')
  @Public()
  @Returns('Whether the database answers', HealthView)
  async ready() {
    await this.database.query('SELECT 1').catch(() => {
      throw new ServiceUnavailableException('the database is not available');
    });
    return { status: 'ok' as const };
  }
}
