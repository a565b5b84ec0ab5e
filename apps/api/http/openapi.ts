import type { INestApplication } from '@nestjs/common';
import { DocumentBuilder, type OpenAPIObject, SwaggerModule } from '@nestjs/swagger';
import { z } from 'zod';
import { compareText } from '#values';
import { componentOf, VIEWS } from './responses.js';

const PROBLEM = {
  description: 'RFC 9457 problem details',
  content: { 'application/problem+json': { schema: { $ref: componentOf('Problem') } } },
};

export function operationOf(controller: string, method: string): string {
  return `${controller.replace(/Controller$/, '')}_${method}`;
}

export function openApiDocument(app: INestApplication): OpenAPIObject {
  const base = new DocumentBuilder()
    .setTitle('Indexdesk')
    .setDescription(
      'Decimals are strings. `x-roles` lists the roles that may call a route, and `x-sign-off` says what dual control asks of it.',
    )
    .setVersion('1')
    .addBearerAuth({ type: 'http', scheme: 'bearer', bearerFormat: 'API key' })
    .build();
  const document = SwaggerModule.createDocument(app, base, {
    operationIdFactory: operationOf,
  });
  for (const item of Object.values(document.paths)) {
    for (const operation of [item.get, item.post, item.put, item.patch, item.delete]) {
      if (operation) operation.responses.default = PROBLEM;
    }
  }
  const views = z.toJSONSchema(VIEWS, { target: 'openapi-3.0', uri: componentOf, io: 'input' });
  const schemas = Object.entries(views.schemas).map(
    ([id, { $id, id: _id, ...schema }]) => [id, schema as object] as const,
  );
  const all = [...Object.entries(document.components?.schemas ?? {}), ...schemas];
  const sorted = Object.fromEntries(all.sort(([a], [b]) => compareText(a, b)));
  return { ...document, components: { ...document.components, schemas: sorted } };
}
