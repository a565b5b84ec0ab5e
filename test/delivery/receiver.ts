import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

/** A receiver on loopback. `answers[path]` is the status that a path gives, or `hang`. */
export async function startReceiver() {
  const requests = [];
  const answers = {};
  const server = createServer(async (request, response) => {
    const { url: path, headers } = request;
    requests.push({ path, headers, body: await text(request) });
    const answer = answers[path] ?? 204;
    if (answer !== 'hang') response.writeHead(answer, { Location: '/elsewhere' }).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  return {
    port,
    url: `http://127.0.0.1:${port}`,
    answers,
    at: (path) => requests.filter((request) => request.path === path),
    stop() {
      server.closeAllConnections();
      server.close();
    },
  };
}
