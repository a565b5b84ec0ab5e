import { once } from 'node:events';
import net from 'node:net';

/** An address that can be moved to another port, as a failover moves a name. Open connections stay. */
export async function startMovableAddress(firstPort: number) {
  let target = firstPort;
  const sockets = new Set<net.Socket>();
  const forward = (from: net.Socket, to: net.Socket) => {
    sockets.add(from);
    from.on('error', () => undefined).on('close', () => to.destroy());
    from.setNoDelay().pipe(to);
  };
  const server = net.createServer((client) => {
    const upstream = net.connect(target, '127.0.0.1');
    forward(client, upstream);
    forward(upstream, client);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    port: (server.address() as net.AddressInfo).port,
    moveTo(port: number) {
      target = port;
    },
    stop() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
