import { once } from 'node:events';
import net from 'node:net';
import { InputError } from '#values';
import { codeOf } from '../errors.js';

/** Listens for a moment to learn that a port is free. Port 0 finds one that is. */
export async function freePort(port = 0, host = '127.0.0.1'): Promise<number> {
  const server = net.createServer().listen(port, host);
  await once(server, 'listening').catch((error: unknown) => {
    throw listenError(error, host, port);
  });
  const address = server.address() as net.AddressInfo;
  await once(server.close(), 'close');
  return address.port;
}

export function listenError(error: unknown, host: string, port: number): InputError {
  if (codeOf(error) === 'EADDRINUSE') {
    return new InputError(
      `port ${port} is in use. Stop what has it, or choose another with --port.`,
    );
  }
  return new InputError(`cannot listen on ${host}:${port} (${codeOf(error) ?? 'unknown cause'})`);
}
