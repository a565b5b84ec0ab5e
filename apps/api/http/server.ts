import { createServer, IncomingMessage, ServerResponse } from 'node:http';
import { ExpressAdapter } from '@nestjs/platform-express';
import type { Express } from 'express';

/** Longer than a load balancer's usual 60 seconds, or it would send requests on closed connections. */
const KEEP_ALIVE_MS = 75_000;

/**
 * Express changes the prototype of each request and response, after which V8 reads their properties the
 * slow way, in Node's own code too. This server makes them with Express's prototypes from the start.
 */
export class HttpServerAdapter extends ExpressAdapter {
  override initHttpServer(): void {
    const app = this.getInstance<Express>();
    class Request extends IncomingMessage {}
    class Response extends ServerResponse<Request> {}
    app.request = Object.setPrototypeOf(Request.prototype, app.request) as Express['request'];
    app.response = Object.setPrototypeOf(Response.prototype, app.response) as Express['response'];
    const classes = { IncomingMessage: Request, ServerResponse: Response as typeof ServerResponse };
    this.httpServer = createServer({ ...classes, keepAliveTimeout: KEEP_ALIVE_MS }, app);
  }
}
