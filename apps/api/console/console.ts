import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import type { NestExpressApplication } from '@nestjs/platform-express';
import type { RequestHandler } from 'express';
import { packagePath } from '#platform';
import { isRead } from '../http/requests.js';
import { CONTENT_POLICY, securityHeaders } from '../http/security.js';

const FOLDER = packagePath('dist', 'console');

/** A wrong address under one of these gets a problem document, never the console's page. */
const NOT_PAGES = /^\/+(v\d+|health|docs|metrics|openapi\.json|assets)(\/|$)/i;

/** Serves the built console. Its router knows the views, so every other address gets its one page. */
export function serveConsole(app: NestExpressApplication): void {
  // Each asset has its content's hash in its name.
  const caching = { immutable: true, maxAge: '1y' };
  app.useStaticAssets(path.join(FOLDER, 'assets'), {
    prefix: '/assets',
    redirect: false,
    ...caching,
  });
  app.use(page);
}

const page: RequestHandler = async (request, response, next) => {
  if (!isRead(request) || NOT_PAGES.test(request.path) || !request.accepts('html')) {
    next();
    return;
  }
  const html = await readFile(path.join(FOLDER, 'index.html'), 'utf8').catch(() => undefined);
  response.set('Cache-Control', 'no-store');
  if (html === undefined) {
    response.status(404).type('text').send('The console is not built. Run npm run build.\n');
    return;
  }
  // The component library writes its theme in style elements, which only this nonce admits.
  const nonce = randomBytes(16).toString('base64');
  const policy = { ...CONTENT_POLICY, styleSrc: ["'self'", `'nonce-${nonce}'`] };
  securityHeaders(policy)(request, response, () => {
    response.type('html').send(html.replace('STYLE_NONCE', nonce));
  });
};
