import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Runs `work` once a Node process says that it is running, and then stops the process. */
export async function withServer<T>(
  args: string[],
  env: object,
  work: (url: string) => Promise<T>,
): Promise<T> {
  const child = spawn(process.execPath, args, {
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    for await (const chunk of child.stdout.iterator({ destroyOnReturn: false })) {
      const url = /running at (http:\S+\d)/.exec(String(chunk))?.[1];
      if (url) return await work(url);
    }
    throw new Error(`${args.join(' ')} did not start`);
  } finally {
    if (child.kill()) await once(child, 'exit');
  }
}
