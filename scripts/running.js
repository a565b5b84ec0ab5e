import { spawn } from 'node:child_process';
import { once } from 'node:events';

/**
 * Starts a long-running `indexdesk` command, and returns once it says that it is running. `stop` gives
 * its exit code.
 */
export async function startRunning(program, args, options = {}) {
  const child = spawn(program, args, options);
  const server = {
    pid: child.pid,
    stdout: '',
    stderr: '',
    async stop(signal = 'SIGTERM') {
      if (child.kill(signal)) await once(child, 'exit');
      return child.exitCode;
    },
  };
  child.stderr.on('data', (text) => (server.stderr += text));
  await new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => /is running/.test((server.stdout += text)) && resolve());
    child.once('close', () => reject(new Error(`${args.join(' ')} ended: ${server.stderr}`)));
  });
  return Object.assign(server, { url: /running at (http:\S+\d)/.exec(server.stdout)?.[1] });
}
