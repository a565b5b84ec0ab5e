import { HttpCode, type StreamableFile } from '@nestjs/common';
import { ApiOperation, ApiResponse } from '@nestjs/swagger';
import { z } from 'zod';
import type { Json } from '#values';

type Frozen<T> = unknown extends T
  ? unknown
  : T extends string | number | boolean | null | undefined
    ? T
    : T extends readonly (infer Item)[]
      ? readonly Frozen<Item>[]
      : { readonly [Key in keyof T]: Frozen<T[Key]> };

/** The schemas of responses by name, from which the OpenAPI document takes its components. */
export const VIEWS = z.registry<{ id: string }>();

/** Names the shape of a response, or of a part of one. */
export function view<Shape extends z.ZodRawShape>(id: string, shape: Shape): z.ZodObject<Shape> {
  const schema = z.object(shape);
  VIEWS.add(schema, { id });
  return schema;
}

export function pageView<Item extends z.ZodType>(item: Item) {
  const id = `${VIEWS.get(item)?.id ?? ''}Page`;
  return view(id, { items: z.array(item), next: z.string().nullable() });
}

export const decimalText = z.string().meta({ format: 'decimal' });
export const dateText = z.string().meta({ format: 'date' });
export const instantText = z.string().meta({ format: 'date-time' });
export const anyMapping = z.record(z.string(), z.unknown());

export const BYTES = { type: 'string', format: 'binary' };
export const JSON_OBJECT = { type: 'object', additionalProperties: true };

export const componentOf = (id: string) => `#/components/schemas/${id}`;

interface Answer {
  readonly status?: number;
  /** Media types that the route also gives, when asked with Accept. */
  readonly also?: readonly string[];
}

/** Documents a JSON route. The compiler holds the handler to the view. */
export function Returns<View extends z.ZodType>(
  summary: string,
  schema: View,
  { status = 200, also = [] }: Answer = {},
) {
  type Result = Frozen<z.output<View>> | StreamableFile | undefined;
  const json = { schema: { $ref: componentOf(VIEWS.get(schema)?.id ?? '') } };
  const content = { 'application/json': json, ...contentOf(also) };
  return <Handler extends (...args: never[]) => Promise<Result> | Result>(
    target: object,
    key: string,
    descriptor: TypedPropertyDescriptor<Handler>,
  ): void => {
    documented(summary, status, content)(target, key, descriptor);
  };
}

/** Documents a route that sends a file or a stream. With no media type, it answers 204. */
export function Sends(summary: string, ...mediaTypes: string[]): MethodDecorator {
  const isEmpty = mediaTypes.length === 0;
  return documented(summary, isEmpty ? 204 : 200, isEmpty ? undefined : contentOf(mediaTypes));
}

function contentOf(mediaTypes: readonly string[]) {
  return Object.fromEntries(mediaTypes.map((type) => [type, { schema: schemaOf(type) }]));
}

function schemaOf(mediaType: string) {
  if (mediaType === 'application/json') return JSON_OBJECT;
  const isText = /^text\/|json|yaml/.test(mediaType);
  return isText ? { type: 'string' } : BYTES;
}

function documented(summary: string, status: number, content?: Json): MethodDecorator {
  const response = { status, description: summary, content } as Parameters<typeof ApiResponse>[0];
  const decorators = [HttpCode(status), ApiOperation({ summary }), ApiResponse(response)];
  return (target, key, descriptor) => {
    for (const decorate of decorators) decorate(target, key, descriptor);
  };
}
