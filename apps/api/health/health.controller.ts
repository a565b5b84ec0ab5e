import { Controller, Get, ServiceUnavailableException } from '@nestjs/common';
import { z } from 'zod';
import { Database, Jobs } from '#platform';
import { Public, Returns, view } from '../http/index.js';

const status = z.literal('ok');
const HealthView = view('Health', { status });
const ReadinessView = view('Readiness', {
  status,
  /** Why the job queue does not work, and the remedy. */
  queueFault: z.string().optional(),
});

/** A load balancer may wait only a second for its answer. */
const QUEUE_WAIT_MS = 300;

@Controller('health')
export class HealthController {
  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
  ) {}

  @Get('live')
  @Public()
  @Returns('Whether the process answers', HealthView)
  live() {
    return { status: 'ok' as const };
  }

  /** It is ready without the queue: reads and imports work, and jobs are made up later. */
  @Get('ready')
  @Public()
  @Returns('Whether the database answers, and any fault of the job queue', ReadinessView)
  async ready() {
    await this.database.query('SELECT 1').catch(() => {
      throw new ServiceUnavailableException('the database is not available');
    });
    return { status: 'ok' as const, queueFault: await this.jobs.fault(QUEUE_WAIT_MS) };
  }

  @Get('queue')
  @Public()
  @Returns('Whether the job queue takes work', HealthView)
  async queue() {
    const fault = await this.jobs.fault();
    if (fault) throw new ServiceUnavailableException(fault);
    return { status: 'ok' as const };
  }
}
