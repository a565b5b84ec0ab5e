import {
  applyDecorators,
  BadRequestException,
  type CallHandler,
  type ExecutionContext,
  Injectable,
  type NestInterceptor,
  SetMetadata,
} from '@nestjs/common';
import { ApiOperation } from '@nestjs/swagger';
import type { Request } from 'express';
import { isPlainObject, LimitError, messageOf } from '#values';
import { isRead } from './requests.js';
import { BYTES, JSON_OBJECT } from './responses.js';
import { refuseUnreadOptions } from './validation.js';

const MEGABYTE = 2 ** 20;
export const MAX_JSON_BYTES = 2 * MEGABYTE;
export const MAX_JSON_DEPTH = 20;

const UPLOAD = Symbol('upload');

export const ReadsOwnBody = (): MethodDecorator => SetMetadata(UPLOAD, true);

export function readsOwnBody(handler: object): boolean {
  return Reflect.getMetadata(UPLOAD, handler) === true;
}

/** Marks a route whose body is a file's bytes, which it reads itself with `chunksOf` or `bytesOf`. */
export function Upload(...mediaTypes: string[]): MethodDecorator {
  const types = mediaTypes.length > 0 ? mediaTypes : ['application/octet-stream'];
  // A generated client would encode a string of JSON a second time.
  const oneOrMany = { oneOf: [JSON_OBJECT, { type: 'array', items: JSON_OBJECT }] };
  const content = Object.fromEntries(
    types.map((type) => [type, { schema: type === 'application/json' ? oneOrMany : BYTES }]),
  );
  return applyDecorators(
    ReadsOwnBody(),
    ApiOperation({ requestBody: { required: true, content } }),
  );
}

/** The body as it arrives. One that is too large is refused, before reading if it says its length. */
export async function* chunksOf(request: Request, maxBytes: number): AsyncGenerator<Buffer, void> {
  const tooLarge = () => new LimitError(`the body may be ${maxBytes / MEGABYTE} MB at most`);
  if (Number(request.headers['content-length']) > maxBytes) throw tooLarge();
  let total = 0;
  for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
    total += chunk.length;
    if (total > maxBytes) throw tooLarge();
    yield chunk;
  }
}

export async function bytesOf(request: Request, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of chunksOf(request, maxBytes)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** Reads JSON bodies after the guard has run, so that no stranger can make us hold one. */
@Injectable()
export class JsonBodies implements NestInterceptor {
  intercept(context: ExecutionContext, next: CallHandler) {
    const request = context.switchToHttp().getRequest<Request>();
    return isRead(request) ? next.handle() : this.read(context, request).then(() => next.handle());
  }

  private async read(context: ExecutionContext, request: Request): Promise<void> {
    if (!readsOwnBody(context.getHandler())) {
      request.body = parseBody(await bytesOf(request, MAX_JSON_BYTES));
    }
    refuseUnreadOptions(context, request);
  }
}

function parseBody(bytes: Buffer): object {
  let body: unknown;
  try {
    body = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes).trim() || '{}');
  } catch (error) {
    throw new BadRequestException(`the body is not JSON: ${messageOf(error)}`);
  }
  if (!isPlainObject(body)) throw new BadRequestException('the body must be a JSON object');
  checkShape(body, 0);
  return body;
}

function checkShape(value: unknown, depth: number): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > MAX_JSON_DEPTH)
    throw new LimitError(`the body may nest ${MAX_JSON_DEPTH} levels at most`);
  // class-transformer would take this property for the object's class.
  if (Object.hasOwn(value, 'constructor'))
    throw new BadRequestException('"constructor" is not a known property');
  for (const item of Object.values(value)) checkShape(item, depth + 1);
}
