import { parse } from 'node:querystring';
import { setFlagsFromString } from 'node:v8';
import type { Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { SwaggerModule } from '@nestjs/swagger';
import { type Clock, type Config, Log } from '#platform';
import { lazy } from '#values';
import { features } from '../features.js';
import { ApiModule } from './api.module.js';
import { serveConsole } from './console/console.js';
import { acceptWithoutParameters } from './http/accept.js';
import { openApiDocument } from './http/openapi.js';
import { requestLog } from './http/request-log.js';
import { CONTENT_POLICY, securityHeaders } from './http/security.js';
import { HttpServerAdapter } from './http/server.js';
import { explainUnreadableRequests } from './http/unreadable-requests.js';
import { validationPipe } from './http/validation.js';

/** The HTTP application, not yet listening. `modules` share its services, as a test's worker does. */
export async function createApi(
  config: Config,
  clock: Clock,
  modules: readonly Type[] = [],
): Promise<NestExpressApplication> {
  // V8 would let the heap reach four times its live size, which a large import fills with garbage.
  setFlagsFromString('--heap-growing-percent=100');
  const app = await NestFactory.create<NestExpressApplication>(
    { module: ApiModule, imports: [...features(config, clock), ...modules] },
    new HttpServerAdapter(),
    { bodyParser: false, logger: false, abortOnError: false },
  );
  app.set('trust proxy', config.proxyCount).set('etag', false).disable('x-powered-by');
  // By default, parameters after the thousandth are dropped. The limit on headers bounds a query.
  app.set('query parser', (query: string) => parse(query, '&', '=', { maxKeys: 0 }));
  explainUnreadableRequests(app.getHttpServer());
  app.use(acceptWithoutParameters);
  app.use(requestLog(app.get(Log)));
  app.use(securityHeaders(CONTENT_POLICY));
  app.use('/docs', securityHeaders({ ...CONTENT_POLICY, styleSrc: ["'self'", "'unsafe-inline'"] }));
  serveConsole(app);
  app.useGlobalPipes(validationPipe());
  SwaggerModule.setup(
    'docs',
    app,
    lazy(() => openApiDocument(app)),
    {
      jsonDocumentUrl: 'openapi.json',
      raw: ['json'],
      customSiteTitle: 'Indexdesk API',
      swaggerOptions: { validatorUrl: null },
    },
  );
  return app;
}
