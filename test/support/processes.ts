import { startRunning } from '../../scripts/running.js';
import { CLI } from './cli.js';

/** Starts a long-running `indexdesk` command, and returns once it says that it is running. */
export function startProcess(args, env = {}, options = {}) {
  return startRunning(process.execPath, [options.cli ?? CLI, ...args], {
    ...options,
    env: { ...process.env, DATABASE_URL: '', REDIS_URL: '', ...env },
  });
}
