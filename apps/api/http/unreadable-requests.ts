import { type Server, STATUS_CODES } from 'node:http';

/** Has room for the longest reason and file name in a query, where a character may take 12 bytes. */
export const MAX_HEADER_BYTES = 64 * 1024;

const STATUSES: Readonly<Record<string, number>> = {
  HPE_HEADER_OVERFLOW: 431,
  HPE_CHUNK_EXTENSIONS_OVERFLOW: 413,
  ERR_HTTP_REQUEST_TIMEOUT: 408,
};

const TOO_LONG =
  `the address and headers may be ${MAX_HEADER_BYTES / 1024} KB at most. ` +
  "An import's reason can be a field of a multipart/form-data body instead.";

/** Node answers a request that it cannot parse with a status alone. This gives it problem details. */
export function explainUnreadableRequests(server: Server): void {
  // Nest makes the server without options, and Node reads this one anew for each connection.
  Object.assign(server, { maxHeaderSize: MAX_HEADER_BYTES });
  const answering = new WeakMap<
    object,
    { readonly headersSent: boolean; readonly writableEnded: boolean }
  >();
  server.on('request', (request, response) => answering.set(request.socket, response));
  server.on('clientError', (error: NodeJS.ErrnoException, socket) => {
    const earlier = answering.get(socket);
    const isAnswering = earlier?.headersSent && !earlier.writableEnded;
    if (!socket.writable || isAnswering) return void socket.destroy();
    const status = STATUSES[error.code ?? ''] ?? 400;
    const title = STATUS_CODES[status] ?? '';
    const detail = status === 431 ? TOO_LONG : `the request could not be read (${error.message})`;
    const body = JSON.stringify({ type: 'about:blank', title, status, detail });
    const head = [
      `HTTP/1.1 ${status} ${title}`,
      'Connection: close',
      'Content-Type: application/problem+json; charset=utf-8',
      `Content-Length: ${Buffer.byteLength(body)}`,
    ];
    socket.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy());
  });
}
