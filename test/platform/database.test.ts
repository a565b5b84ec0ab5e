import { once } from 'node:events';
import net from 'node:net';
import { Clock, Config, Database, isPassingFault, Log } from '#platform';

function message(type, body) {
  const length = Buffer.alloc(4);
  length.writeInt32BE(4 + body.length);
  return Buffer.concat([Buffer.from(type), length, Buffer.from(body)]);
}

// A real server does this only if it is stopped within the instant after it has let a client in.
const ADMITTED_AND_ENDED = Buffer.concat([
  message('R', '\0\0\0\0'),
  message('Z', 'I'),
  message('E', 'SFATAL\0C57P01\0Mterminating connection due to administrator command\0\0'),
]);

test('a connection that ends as it is handed over fails its transaction, and not the process', async () => {
  const server = net.createServer((socket) => {
    socket.on('error', () => undefined).once('data', () => socket.end(ADMITTED_AND_ENDED));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const config = new Config({
    DATABASE_URL: `postgresql://user@127.0.0.1:${server.address().port}/any`,
    INDEXDESK_LOG_LEVEL: 'silent',
  });
  const database = new Database(config, new Log(config), new Clock());
  try {
    const error = await database.transaction((tx) => tx.query('SELECT 1')).catch((error) => error);
    expect(isPassingFault(error)).toBe(true);
  } finally {
    await database.onApplicationShutdown();
    server.close();
  }
});
