import { randomUUID } from 'node:crypto';
import type { RequestHandler } from 'express';
import type { Log } from '#platform';

/** Gives each request an id and logs its end. Reads that succeed are logged at the debug level. */
export function requestLog(log: Log): RequestHandler {
  return (request, response, next) => {
    const given = request.get('X-Request-Id') ?? '';
    const requestId = /^[\w.-]{8,64}$/.test(given) ? given : randomUUID();
    const { method, path } = request;
    const started = performance.now();
    response.set('X-Request-Id', requestId).once('finish', () => {
      const status = response.statusCode;
      const fields = {
        requestId,
        method,
        path,
        status,
        ms: Math.round(performance.now() - started),
      };
      log[method === 'GET' && status < 400 ? 'debug' : 'info']('request', fields);
    });
    log.within({ requestId }, next);
  };
}
