import { type ChildProcess, execFileSync, spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { InputError } from '#values';
import {
  type Account,
  installedPrograms,
  isUsable,
  packagedPrograms,
  programIn,
} from './programs.js';

/**
 * Runs PostgreSQL's programs: the machine's own, or else the packaged ones. PostgreSQL refuses to run
 * as root, so root runs it under another account, which may be unable to reach the package or the data
 * by their paths (root's home is closed). It then gets a copy of the programs, and the data as an open
 * descriptor.
 */
export class Installation {
  private readonly account = process.getuid?.() === 0 ? unprivilegedAccount() : undefined;
  private readonly copy: string | undefined;
  private readonly folder: string;
  readonly isPackaged: boolean;

  constructor() {
    const installed = installedPrograms(process.env.PATH ?? '', this.account);
    this.isPackaged = !installed;
    this.folder = installed ?? packagedPrograms();
    if (installed || !this.account || isUsable(this.folder, this.account)) return;
    this.copy = fs.mkdtempSync(path.join(os.tmpdir(), 'indexdesk-postgres-'));
    fs.cpSync(path.dirname(this.folder), this.copy, { recursive: true, verbatimSymlinks: true });
    execFileSync('chmod', ['-R', 'a+rX', this.copy]);
    this.folder = path.join(this.copy, 'bin');
  }

  /** Gives files, which may have been restored from a backup, to the account that runs PostgreSQL. */
  handOver(target: string): void {
    if (!this.account || fs.statSync(target).uid === this.account.uid) return;
    execFileSync('chown', ['-R', `${this.account.uid}:${this.account.gid}`, path.resolve(target)]);
  }

  /** Starts a program in a process group of its own, so that Ctrl-C reaches only us. */
  spawn(program: string, folder: string, argumentsFor: (folder: string) => string[]): ChildProcess {
    const descriptor = this.account && os.platform() === 'linux' ? [fs.openSync(folder, 'r')] : [];
    const seenAs = descriptor.length > 0 ? '/proc/self/fd/3' : path.resolve(folder);
    const child = spawn(programIn(this.folder, program), argumentsFor(seenAs), {
      ...this.account,
      cwd: path.parse(this.folder).root,
      env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C', TZ: 'UTC' },
      stdio: ['ignore', 'ignore', 'pipe', ...descriptor],
      detached: os.platform() !== 'win32',
    });
    descriptor.forEach((each) => fs.closeSync(each));
    return child;
  }

  remove(): void {
    if (this.copy) fs.rmSync(this.copy, { recursive: true, force: true });
  }
}

function unprivilegedAccount(): Account {
  for (const name of ['postgres', 'nobody']) {
    const idOf = (flag: string) => Number(spawnSync('id', [flag, name]).stdout.toString());
    const account = { uid: idOf('-u'), gid: idOf('-g') };
    if (account.uid > 0) return account;
  }
  throw new InputError('PostgreSQL cannot run as root, and there is no user postgres or nobody');
}
