import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { Redis } from 'ioredis';
import { freePort } from '#platform';

/** A Redis on loopback that saves nothing. */
export class RedisServer {
  private constructor(
    readonly port: number,
    private readonly child: ChildProcess,
  ) {}

  static async start(given?: number): Promise<RedisServer> {
    const port = given ?? (await freePort());
    const settings = ['--port', `${port}`, '--bind', '127.0.0.1', '--save', ''];
    // A replica would otherwise leave a dump.rdb, which the next server would load.
    settings.push('--repl-diskless-sync', 'yes', '--repl-diskless-load', 'swapdb');
    const child = spawn('redis-server', settings, { stdio: 'ignore' });
    await once(child, 'spawn');
    const server = new RedisServer(port, child);
    await server.call('PING');
    return server;
  }

  async call(command: string, ...args: (string | number)[]): Promise<void> {
    const client = new Redis(this.port, '127.0.0.1').on('error', () => undefined);
    await client.call(command, ...args).finally(() => client.disconnect());
  }

  freeze(): void {
    this.child.kill('SIGSTOP');
  }

  async stop(): Promise<void> {
    if (this.child.kill('SIGKILL')) await once(this.child, 'exit');
  }
}
