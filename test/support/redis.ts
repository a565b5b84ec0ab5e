import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { freePort } from '#platform';

const hasRedis = spawnSync('redis-server', ['--version']).status === 0;
if (!hasRedis && process.env.CI) throw new Error('CI needs redis-server on the PATH');

/** For `describe.each`. Redis is left out where redis-server is not installed. */
export const QUEUE_BACKENDS = hasRedis ? ['postgres', 'redis'] : ['postgres'];

/** A Redis on loopback that saves nothing. */
export async function startRedis(port) {
  port ??= await freePort();
  const settings = ['--port', `${port}`, '--bind', '127.0.0.1', '--save', ''];
  // A replica would otherwise leave a dump.rdb, which the next server would load.
  settings.push('--repl-diskless-sync', 'yes', '--repl-diskless-load', 'swapdb');
  const server = spawn('redis-server', settings, { stdio: ['ignore', 'pipe', 'inherit'] });
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => /Ready to accept/.test(text) && resolve());
    server.once('exit', () => reject(new Error('redis-server did not start')));
  });
  const stop = async () => server.kill('SIGKILL') && (await once(server, 'exit'));
  return { port, pid: server.pid, env: { REDIS_URL: `redis://127.0.0.1:${port}` }, stop };
}

/** The environment of a platform on one of `QUEUE_BACKENDS`, and what stops that backend. */
export async function startQueueBackend(name) {
  return name === 'redis' ? startRedis() : { env: {}, stop: async () => undefined };
}
