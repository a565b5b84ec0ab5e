import { Controller, Get, Header } from '@nestjs/common';
import { Registry } from 'prom-client';
import { STAFF } from '#access';
import { Allow, Sends } from '../http/index.js';
import { Metrics } from './metrics.js';

@Controller('metrics')
export class MetricsController {
  constructor(private readonly metrics: Metrics) {}

  @Get()
  @Allow(...STAFF)
  @Header('Content-Type', Registry.PROMETHEUS_CONTENT_TYPE)
  @Sends('Prometheus metrics of the whole platform', 'text/plain')
  scrape() {
    return this.metrics.scrape();
  }
}
