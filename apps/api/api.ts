import { setFlagsFromString } from 'node:v8';
import { Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, APP_INTERCEPTOR, NestFactory } from '@nestjs/core';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { SwaggerModule } from '@nestjs/swagger';
import { type Clock, type Config, Log } from '#platform';
import { lazy } from '#values';
import { features } from '../features.js';
import { serveConsole } from './console/console.js';
import { CONTROLLERS } from './controllers.js';
import { JsonBodies } from './http/body.js';
import { Guard } from './http/guard.js';
import { openApiDocument } from './http/openapi.js';
import { ProblemFilter } from './http/problems.js';
import { RateLimiter } from './http/rate-limiter.js';
import { requestLog } from './http/request-log.js';
import { CONTENT_POLICY, securityHeaders } from './http/security.js';
import { UnreadOptions, validationPipe } from './http/validation.js';
import { Metrics } from './metrics/metrics.js';

@Module({
  controllers: CONTROLLERS,
  providers: [
    Metrics,
    RateLimiter,
    Guard,
    { provide: APP_GUARD, useExisting: Guard },
    { provide: APP_INTERCEPTOR, useClass: JsonBodies },
    { provide: APP_INTERCEPTOR, useClass: UnreadOptions },
    { provide: APP_FILTER, useClass: ProblemFilter },
  ],
})
class ApiModule {}

/** The HTTP application, not yet listening. */
export async function createApi(config: Config, clock: Clock): Promise<NestExpressApplication> {
  // V8 would let the heap reach four times its live size, which a large import fills with garbage.
  setFlagsFromString('--heap-growing-percent=100');
  const app = await NestFactory.create<NestExpressApplication>(
    { module: ApiModule, imports: features(config, clock) },
    { bodyParser: false, logger: false, abortOnError: false },
  );
  app.set('trust proxy', config.proxyCount).set('etag', false);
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
