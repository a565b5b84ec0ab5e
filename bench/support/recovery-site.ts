import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { packagePath, withConnection } from '#platform';
import { type CalendarDate, MINUTE_MS } from '#values';
import { Worker } from '../../apps/worker/worker.js';
import { BenchPlatform, xnys } from './bench-platform.js';
import { BASE } from './family.js';
import { equalWeightIndex, symbolsOf, Walks } from './market.js';

const SYMBOLS = symbolsOf('S', 10);
const MAX_WAIT_MS = 5 * MINUTE_MS;

const AT_GATE = `SELECT count(*) FROM pg_locks WHERE relation = 'levels'::regclass AND NOT granted`;

/** A check that throws, as one does while the database is away, counts as not yet met. */
export async function until(isMet: () => Promise<boolean>): Promise<void> {
  const deadline = performance.now() + MAX_WAIT_MS;
  while (!(await isMet().catch(() => false))) {
    if (performance.now() > deadline) throw new Error('The platform did not recover');
    await sleep(250);
  }
}

/** One live index at the default settings. Its days are past, so each is due when its closes arrive. */
export class RecoverySite {
  private readonly walks = new Walks(SYMBOLS);
  private readonly stops: (() => Promise<void>)[] = [];
  private date: CalendarDate = BASE;

  private constructor(
    readonly platform: BenchPlatform,
    private readonly settings: object,
  ) {}

  static run<T>(redisPort: number | undefined, work: (site: RecoverySite) => Promise<T>) {
    const settings = {
      REDIS_URL: redisPort === undefined ? '' : `redis://127.0.0.1:${redisPort}`,
      INDEXDESK_LOG_LEVEL: 'silent',
      INDEXDESK_WEBHOOK_ALLOW_PRIVATE: 'true',
    };
    return BenchPlatform.run(async (platform) => {
      const site = new RecoverySite(platform, settings);
      await site.launch();
      return work(site).finally(() => site.stopWorkers());
    }, settings);
  }

  /** A worker in a process of its own, to which a fault can be dealt. */
  async startVictim(): Promise<ChildProcess> {
    const child = spawn(process.execPath, [packagePath('dist/apps/cli/main.js'), 'worker'], {
      env: { ...process.env, ...this.settings, DATABASE_URL: this.platform.config.databaseUrl },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    this.stops.push(async () => {
      if (child.kill('SIGKILL')) await once(child, 'exit');
    });
    await once(child.stdout, 'data', { signal: AbortSignal.timeout(MAX_WAIT_MS) });
    return child;
  }

  async startWorker(): Promise<void> {
    this.stops.push(await this.platform.app.get(Worker).start());
  }

  async stopWorkers(): Promise<void> {
    for (const stop of this.stops.splice(0)) await stop();
  }

  async sendNextDay(): Promise<void> {
    this.date = xnys.next(this.date);
    await this.platform.import(this.walks.file([this.date]));
  }

  /** Sends the next day, and deals the fault while its publication is half done. */
  duringPublication(fault: () => Promise<unknown>): Promise<void> {
    return withConnection(this.platform.config.databaseUrl, async (gate) => {
      await gate.query('BEGIN; LOCK TABLE levels IN SHARE MODE');
      await this.sendNextDay();
      await until(async () => (await this.platform.count(AT_GATE)) > 0);
      await fault();
    });
  }

  untilPublished(): Promise<void> {
    const published = `SELECT count(*) FROM levels WHERE date = '${this.date}'`;
    return until(async () => (await this.platform.count(published)) > 0);
  }

  private async launch(): Promise<void> {
    const members = SYMBOLS.map((symbol) => `INDEX,${BASE},${symbol}\n`);
    await this.platform.import(this.walks.file([BASE]));
    await this.platform.import(`index,date,symbol\n${members.join('')}`);
    await this.platform.goLive([equalWeightIndex('INDEX', BASE)], BASE);
  }
}
