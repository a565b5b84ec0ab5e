import fs from 'node:fs';
import path from 'node:path';
import { Clock, Config, EmbeddedDatabase, runningServer, withConnection } from '#platform';
import { Verifier } from '#proof';
import { createContext } from '../../../apps/worker/context.js';
import { indexdesk } from '../../support/cli.js';
import { Client, eventually } from '../../support/client.js';
import { startProcess } from '../../support/processes.js';
import { startRedis } from '../../support/redis.js';

export const KEY = 'faults-admin-key';
export const JOB_LOCK_SECONDS = 2;

const SETTINGS = {
  INDEXDESK_ADMIN_KEY: KEY,
  INDEXDESK_JOB_LOCK_SECONDS: `${JOB_LOCK_SECONDS}`,
  INDEXDESK_SWEEP_SECONDS: '1',
  INDEXDESK_WEBHOOK_TIMEOUT_SECONDS: '2',
  INDEXDESK_WEBHOOK_ALLOW_PRIVATE: 'true',
  INDEXDESK_LOG_LEVEL: 'info',
};

/** A deployment on real processes, with its own PostgreSQL in `folder`. It signals only its own. */
export class Site {
  /** Every process that was started, each with its `command`. */
  started = [];
  running = new Set();
  env = { ...SETTINGS };

  constructor(folder) {
    this.folder = folder;
  }

  /** Two APIs and two workers on PostgreSQL and Redis. */
  async startCluster() {
    this.database = new EmbeddedDatabase(this.folder);
    this.databaseUrl = await this.database.start();
    this.redis = await startRedis();
    Object.assign(this.env, this.redis.env, { DATABASE_URL: this.databaseUrl });
    await Promise.all(['api', 'api', 'worker', 'worker'].map((command) => this.start(command)));
  }

  async startEmbedded() {
    await this.start('start');
  }

  async start(command) {
    const options = {
      api: ['--port', '0'],
      worker: [],
      start: ['--port', '0', '--data-dir', this.folder],
    };
    const server = await startProcess([command, ...options[command]], this.env);
    Object.assign(server, { command, client: server.url && new Client(server.url, KEY) });
    this.started.push(server);
    this.running.add(server);
    if (command === 'start') this.databaseUrl = (await runningServer(this.folder)).url;
    return server;
  }

  /** Gives the exit code. */
  end(server, signal) {
    this.running.delete(server);
    return server.stop(signal);
  }

  freeze(server) {
    this.running.delete(server);
    process.kill(server.pid, 'SIGSTOP');
  }

  thaw(server) {
    process.kill(server.pid, 'SIGCONT');
    this.running.add(server);
  }

  /** The running processes that do the work of an `api` or a `worker`. */
  all(role) {
    return [...this.running].filter(({ command }) => command === role || command === 'start');
  }

  get api() {
    return this.all('api')[0].client;
  }

  get postgresPid() {
    const lockFile = path.join(this.folder, 'postgres', 'postmaster.pid');
    return Number.parseInt(fs.readFileSync(lockFile, 'utf8'));
  }

  sql(text, values) {
    const ask = async (client) => (await client.query(text, values)).rows;
    return withConnection(this.databaseUrl, ask);
  }

  untilReady() {
    const ask = ({ client }) => client.get('/health/ready');
    return eventually(() => Promise.all(this.all('api').map(ask)));
  }

  warnings() {
    const isWarning = (line) => line !== '' && !line.includes('"level":"info"');
    const lastOf = ({ stderr }) => stderr.split('\n').filter(isWarning).slice(-5);
    return this.started
      .flatMap(lastOf)
      .map((line) => line.slice(0, 300))
      .join('\n');
  }

  /** What `indexdesk verify` does, without the cost of starting a process. */
  async verifyHere() {
    const config = new Config({ DATABASE_URL: this.databaseUrl, INDEXDESK_LOG_LEVEL: 'error' });
    const app = await createContext(config, new Clock());
    return app
      .get(Verifier)
      .verify({})
      .finally(() => app.close());
  }

  verify() {
    const env = { DATABASE_URL: this.env.DATABASE_URL ?? '' };
    return indexdesk(['verify', '--data-dir', this.folder], { env });
  }

  /** Gives the exit codes of the processes that were running. */
  async stop() {
    const codes = await Promise.all([...this.running].map((each) => this.end(each, 'SIGTERM')));
    await Promise.all(this.started.map((server) => server.stop('SIGKILL')));
    await this.redis?.stop();
    await this.database?.stop();
    const orphan = await runningServer(this.folder);
    if (orphan) process.kill(orphan.pid, 'SIGQUIT');
    return codes;
  }
}
