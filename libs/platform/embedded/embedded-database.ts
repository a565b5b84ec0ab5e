import type { ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '#values';
import { withConnection } from '../database/connection.js';
import { isRunning } from './data-folder.js';
import { Installation } from './installation.js';
import { freePort } from './ports.js';

const USER = 'indexdesk';
const START_ATTEMPTS = 10;
const SETTINGS = [
  'listen_addresses=127.0.0.1',
  'unix_socket_directories=',
  'max_connections=300',
  'shared_buffers=256MB',
  'max_wal_size=4GB',
  'random_page_cost=1.1',
];

/** A PostgreSQL server of our own in a data folder, on loopback. It is restarted if it dies. */
export class EmbeddedDatabase {
  private readonly installation = new Installation();
  private readonly cluster: string;
  private password = '';
  private port = 0;
  private server: ChildProcess | undefined;
  private output = '';
  private isWanted = false;

  /** The caller has claimed the folder. */
  constructor(private readonly folder: string) {
    this.cluster = path.join(folder, 'postgres');
  }

  /** Returns the address of the database. */
  async start(): Promise<string> {
    this.password = this.readPassword();
    if (!fs.existsSync(this.cluster)) await this.initialise();
    this.installation.handOver(this.cluster);
    fs.chmodSync(this.cluster, 0o700);
    await this.stopOrphan();
    this.port = await freePort();
    // The helpers of a server that was killed take a moment to notice and let go of the folder.
    for (let attempt = 1; !(await this.launch()); attempt++) {
      if (attempt === START_ATTEMPTS) throw this.failure('start');
      await sleep(300);
    }
    this.isWanted = true;
    return this.url(this.port);
  }

  async stop(): Promise<void> {
    this.isWanted = false;
    const { server } = this;
    if (server?.kill('SIGINT')) await once(server, 'exit');
    this.installation.remove();
  }

  private url(port: number): string {
    return `postgresql://${USER}:${this.password}@127.0.0.1:${port}/postgres`;
  }

  private readPassword(): string {
    const file = path.join(this.folder, 'postgres.password');
    if (!fs.existsSync(this.cluster)) {
      fs.writeFileSync(file, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
    }
    if (!fs.existsSync(file)) throw new InputError(`${file} is missing. Restore it from a backup.`);
    return fs.readFileSync(file, 'utf8').trim();
  }

  /** The cluster gets its name only when whole, so a first start that is cut short does no harm. */
  private async initialise(): Promise<void> {
    const staging = path.join(this.folder, 'postgres.new');
    fs.rmSync(staging, { recursive: true, force: true });
    fs.mkdirSync(staging, { mode: 0o700 });
    fs.writeFileSync(path.join(staging, 'password'), this.password, { mode: 0o600 });
    this.installation.handOver(staging);
    const initdb = this.run('initdb', staging, (folder) => [
      `--pgdata=${folder}/cluster`,
      `--pwfile=${folder}/password`,
      `--username=${USER}`,
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      '--locale=C',
    ]);
    await once(initdb, 'close');
    if (initdb.exitCode !== 0) throw this.failure('be set up');
    fs.renameSync(path.join(staging, 'cluster'), this.cluster);
    fs.rmSync(staging, { recursive: true });
  }

  /** A server outlives a `kill -9` of its parent. That it takes our password proves it is ours. */
  private async stopOrphan(): Promise<void> {
    const file = path.join(this.cluster, 'postmaster.pid');
    if (!fs.existsSync(file)) return;
    const [pid = 0, , , port = 0] = fs.readFileSync(file, 'utf8').split('\n').map(Number);
    if (!isRunning(pid)) return fs.rmSync(file);
    if (!(await this.answers(port))) return;
    process.kill(pid, 'SIGINT');
    while (isRunning(pid)) await sleep(50);
  }

  /** Whether the server came up. */
  private async launch(): Promise<boolean> {
    const settings = [...SETTINGS, `port=${this.port}`].flatMap((setting) => ['-c', setting]);
    const server = this.run('postgres', this.cluster, (folder) => ['-D', folder, ...settings]);
    this.server = server.once('exit', () => {
      this.server = undefined;
      void sleep(300).then(() => this.isWanted && this.launch());
    });
    while (this.server === server) {
      if (await this.answers(this.port)) return true;
      await sleep(30);
    }
    return false;
  }

  private answers(port: number): Promise<boolean> {
    return withConnection(this.url(port), () => Promise.resolve(true)).catch(() => false);
  }

  private run(...args: Parameters<Installation['spawn']>): ChildProcess {
    const child = this.installation.spawn(...args);
    this.output = '';
    child.stderr?.on('data', (chunk: Buffer) => {
      this.output = (this.output + chunk.toString()).slice(-2000);
    });
    return child;
  }

  private failure(verb: string): InputError {
    return new InputError(`the embedded PostgreSQL could not ${verb}:\n${this.output.trim()}`);
  }
}
