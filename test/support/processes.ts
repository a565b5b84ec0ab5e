import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { CLI } from './cli.js';

/** Starts a long-running `indexdesk` command, and returns once it says that it is running. */
export async function startProcess(args, env = {}, options = {}) {
  const child = spawn(process.execPath, [options.cli ?? CLI, ...args], {
    ...options,
    env: { ...process.env, DATABASE_URL: '', REDIS_URL: '', ...env },
  });
  const server = {
    pid: child.pid,
    stdout: '',
    stderr: '',
    /** Gives the exit code. */
    async stop(signal = 'SIGTERM') {
      if (child.kill(signal)) await once(child, 'exit');
      return child.exitCode;
    },
  };
  child.stderr.on('data', (text) => (server.stderr += text));
  await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => /is running/.test((server.stdout += text)) && resolve());
    child.once('close', () => reject(new Error(`indexdesk ${args[0]} ended: ${server.stderr}`)));
  });
  return Object.assign(server, { url: /running at (http:\S+\d)/.exec(server.stdout)?.[1] });
}
