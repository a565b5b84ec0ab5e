import type { ChildProcess } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '#values';
import {
  answers,
  clusterOf,
  passwordFileOf,
  removeStaleLock,
  runningServer,
  urlOf,
  USER,
} from './address.js';
import { isRunning } from './data-folder.js';
import { Installation } from './installation.js';
import { freePort } from './ports.js';
import { MAJOR_VERSION } from './programs.js';
import { appendToServerLog } from './server-log.js';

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
  /** Exists if the machine's PostgreSQL made the cluster. That may use lz4, which the package lacks. */
  private readonly installedMark: string;
  private port = 0;
  private server: ChildProcess | undefined;
  private output = '';
  private isWanted = false;

  /** The caller has claimed the folder. */
  constructor(private readonly folder: string) {
    this.cluster = clusterOf(folder);
    this.installedMark = path.join(folder, 'postgres.installed');
  }

  /** Returns the address of the database. */
  async start(): Promise<string> {
    if (!fs.existsSync(this.cluster)) await this.initialise();
    if (this.installation.isPackaged && fs.existsSync(this.installedMark)) {
      throw new InputError(
        `${this.folder} was made by an installed PostgreSQL ${MAJOR_VERSION}, and none is found now. ` +
          'Put its programs on the PATH.',
      );
    }
    this.installation.handOver(this.cluster);
    fs.chmodSync(this.cluster, 0o700);
    await this.stopOrphan();
    removeStaleLock(this.folder);
    this.port = await freePort();
    // The helpers of a server that was killed take a moment to notice and let go of the folder.
    for (let attempt = 1; !(await this.launch()); attempt++) {
      if (attempt === START_ATTEMPTS) throw this.failure('start');
      await sleep(300);
    }
    this.isWanted = true;
    return urlOf(this.folder, this.port);
  }

  async stop(): Promise<void> {
    this.isWanted = false;
    const { server } = this;
    if (server?.kill('SIGINT')) await once(server, 'exit');
    this.installation.remove();
  }

  /** The cluster gets its name only when whole, so a first start that is cut short does no harm. */
  private async initialise(): Promise<void> {
    const staging = path.join(this.folder, 'postgres.new');
    fs.rmSync(staging, { recursive: true, force: true });
    fs.mkdirSync(staging, { mode: 0o700 });
    const password = randomBytes(24).toString('hex');
    for (const file of [passwordFileOf(this.folder), path.join(staging, 'password')]) {
      fs.writeFileSync(file, password, { mode: 0o600, flush: true });
    }
    if (this.installation.isPackaged) fs.rmSync(this.installedMark, { force: true });
    else fs.writeFileSync(this.installedMark, '', { flush: true });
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

  /** A server outlives a `kill -9` of its parent. */
  private async stopOrphan(): Promise<void> {
    const orphan = await runningServer(this.folder);
    if (!orphan) return;
    process.kill(orphan.pid, 'SIGINT');
    while (isRunning(orphan.pid)) await sleep(50);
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
      if (await answers(urlOf(this.folder, this.port))) return true;
      await sleep(30);
    }
    return false;
  }

  private run(...args: Parameters<Installation['spawn']>): ChildProcess {
    const child = this.installation.spawn(...args);
    this.output = '';
    child.stderr?.on('data', (chunk: Buffer) => {
      appendToServerLog(this.folder, chunk);
      this.output = (this.output + chunk.toString()).slice(-2000);
    });
    return child;
  }

  private failure(verb: string): InputError {
    return new InputError(`the embedded PostgreSQL could not ${verb}:\n${this.output.trim()}`);
  }
}
