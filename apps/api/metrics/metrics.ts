import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { Gauge, Registry } from 'prom-client';
import { Statuses } from '#cycle';
import { Jobs } from '#platform';
import { Runs } from '#runs';
import { QUEUES } from '../../worker/queues.js';

/** How long a scrape waits for a queue that may be away. */
const QUEUE_WAIT_MS = 5000;

/** Every figure is read from the tables and the queue, so any API process gives those of all workers. */
@Injectable()
export class Metrics {
  constructor(
    private readonly statuses: Statuses,
    private readonly runs: Runs,
    private readonly jobs: Jobs,
  ) {}

  /** In Prometheus's text format. */
  async scrape(): Promise<string> {
    const registry = new Registry();
    const gauge = (name: string, help: string, ...labelNames: string[]) =>
      new Gauge({ name: `indexdesk_${name}`, help, labelNames, registers: [registry] });
    const byLabel = (name: string, help: string, label: string, values: Record<string, number>) => {
      const labelled = gauge(name, help, label);
      for (const [key, value] of Object.entries(values)) labelled.labels(key).set(value);
    };

    const [day, runs, depths, queueFault] = await Promise.all([
      this.statuses.figures(),
      this.runs.counts(),
      this.depths(),
      this.jobs.fault(),
    ]);
    byLabel('indices', 'Live indices, by the state of their day', 'state', day.counts);
    gauge('publication_delay_seconds', "Longest from a close to today's publication").set(
      day.publicationDelaySeconds,
    );
    gauge('overdue_seconds', 'Longest since a close that is not yet published').set(
      day.overdueSeconds,
    );
    gauge('open_alerts', 'Alerts that are not yet resolved').set(day.openAlerts);
    byLabel('runs', 'Requested runs, by status', 'status', runs);
    gauge('queue_up', 'Whether the job queue takes work').set(depths && !queueFault ? 1 : 0);
    byLabel('queue_depth', 'Jobs that have not ended', 'queue', depths ?? {});
    return registry.metrics();
  }

  private depths(): Promise<Record<string, number> | undefined> {
    const counts = QUEUES.map(async ({ name }) => [name, await this.jobs.depth(name)] as const);
    const all = Promise.all(counts).then(
      (entries) => Object.fromEntries(entries),
      () => undefined,
    );
    return Promise.race([all, sleep(QUEUE_WAIT_MS, undefined, { ref: false })]);
  }
}
