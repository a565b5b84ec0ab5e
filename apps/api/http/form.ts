import { PassThrough, Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { applyDecorators, BadRequestException, type Type } from '@nestjs/common';
import { ApiOperation, type SchemaObject } from '@nestjs/swagger';
import busboy from 'busboy';
import type { Request } from 'express';
import { MAX_FILE_BYTES } from '#formats';
import { InputError, messageOf } from '#values';
import { chunksOf, ReadsOwnBody } from './body.js';
import { validationPipe } from './validation.js';

/** Far above any field's own limit, so that one which is cut here is still refused as too long. */
const MAX_FIELD_BYTES = 64 * 1024;
const MAX_FORM_FIELDS = 20;

export interface FileUpload<Fields> {
  readonly chunks: AsyncIterable<Uint8Array>;
  /** Call it once the chunks have been read, since a field may follow the file. */
  fields(): Promise<Fields>;
}

/** Marks a route that reads its body with `uploadOf`. `fields` describes those of the form. */
export function FormUpload(fields: Record<string, SchemaObject>): MethodDecorator {
  const file = { type: 'string', format: 'binary' };
  const form = { type: 'object', required: ['file'], properties: { file, ...fields } };
  const content = {
    'application/octet-stream': { schema: file },
    'multipart/form-data': { schema: form },
  };
  return applyDecorators(
    ReadsOwnBody(),
    ApiOperation({ requestBody: { required: true, content } }),
  );
}

/** A file that is either the whole body, or one part of a `multipart/form-data` form. */
export function uploadOf<Fields>(request: Request, metatype: Type<Fields>): FileUpload<Fields> {
  const given = new Map<string, string>();
  const body = chunksOf(request, MAX_FILE_BYTES);
  const isForm = /^multipart\/form-data;.*\bboundary=/i.test(request.headers['content-type'] ?? '');
  return {
    chunks: isForm ? fileOfForm(request, body, given) : body,
    fields: () =>
      validationPipe().transform(Object.fromEntries(given), {
        type: 'body',
        metatype,
      }) as Promise<Fields>,
  };
}

async function* fileOfForm(
  { headers }: Request,
  body: AsyncIterable<Uint8Array>,
  fields: Map<string, string>,
): AsyncGenerator<Uint8Array> {
  const content = new PassThrough();
  let files = 0;
  async function parse() {
    const form = busboy({
      headers,
      limits: { fields: MAX_FORM_FIELDS, fieldSize: MAX_FIELD_BYTES },
    });
    form.on('field', (name, value) => fields.set(name, value));
    form.on('file', (_, file) => {
      // The form fails with the same error, and the pipeline reports it.
      file.on('error', () => undefined);
      if (++files === 1) file.pipe(content, { end: false });
      else file.resume();
    });
    await pipeline(Readable.from(body), form);
    if (files !== 1) throw new InputError(`the form must hold one file, and it holds ${files}`);
  }
  parse().then(
    () => content.end(),
    (error: unknown) => content.destroy(refusalOf(error)),
  );
  yield* content as AsyncIterable<Buffer>;
}

function refusalOf(error: unknown): Error {
  if (error instanceof InputError) return error;
  return new BadRequestException(`the body is not a whole form: ${messageOf(error)}`);
}
