import { STATUS_CODES } from 'node:http';
import {
  type ArgumentsHost,
  Catch,
  type ExceptionFilter,
  HttpException,
  MethodNotAllowedException,
  NotFoundException,
} from '@nestjs/common';
import type { Response } from 'express';
import { z } from 'zod';
import { CodeNeededError } from '#access';
import { isNoTable, LayoutError } from '#formats';
import {
  ConflictError,
  ForbiddenError,
  isPassingFault,
  Log,
  NotFoundError,
  RateLimitError,
  UnauthorizedError,
} from '#platform';
import { SignOffOpened } from '#sign-offs';
import { FaultsError, InputError, LimitError } from '#values';
import { view } from './responses.js';
import { otherMethodsOf } from './wrong-method.js';

const FaultView = view('Fault', {
  place: z.string(),
  cause: z.string(),
  row: z.int().optional(),
  column: z.string().optional(),
  value: z.string().optional(),
});

const UnknownLayoutView = view('UnknownLayout', {
  missing: z.array(z.string()),
  unplaced: z.array(z.string()),
  columns: z.array(z.object({ header: z.string(), field: z.string().optional() })),
  rows: z.array(z.array(z.string())),
});

// The OpenAPI document names this as every route's default answer.
view('Problem', {
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z.string(),
  errors: z.array(FaultView).optional(),
  /** How many faults there are, of which `errors` has the first. */
  total: z.int().optional(),
  /** For a file whose columns are not understood. */
  layout: UnknownLayoutView.optional(),
  /** For a file that may hold no data at all, such as notes or settings. */
  isNoTable: z.literal(true).optional(),
  /** For a sign-in that must be repeated with a one-time code. */
  needsCode: z.literal(true).optional(),
});

/** The most specific first. */
const STATUSES = [
  [UnauthorizedError, 401],
  [ForbiddenError, 403],
  [NotFoundError, 404],
  [ConflictError, 409],
  [LimitError, 413],
  [RateLimitError, 429],
  [InputError, 422],
] as const;

/** Answers every error with RFC 9457 problem details, and a change that must wait with 202. */
@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(private readonly log: Log) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const response = host.switchToHttp().getResponse<Response>();
    // A client that has gone needs no answer, and its going is no fault of ours.
    if (response.destroyed) return;
    if (error instanceof SignOffOpened) {
      const { signOff } = error;
      return void response.status(202).location(`/v1/sign-offs/${signOff}`).json({ signOff });
    }
    const allowed = error instanceof NotFoundException ? otherMethodsOf(response.req) : [];
    if (allowed.length > 0) {
      response.set('Allow', allowed.join(', '));
      const detail = `this address takes ${allowed.join(', ')}, and not ${response.req.method}`;
      this.catch(new MethodNotAllowedException(detail), host);
      return;
    }
    const { status, ...members } = problemOf(error);
    if (status >= 500) this.log.error('A request failed', error);
    if (response.headersSent) return void response.destroy();
    for (const header of ['Content-Disposition', 'ETag']) response.removeHeader(header);
    if (status === 401) response.set('WWW-Authenticate', 'Bearer');
    if (status === 503) response.set('Retry-After', '5');
    if (error instanceof RateLimitError) response.set('Retry-After', `${error.retryAfterSeconds}`);
    const problem = { type: 'about:blank', title: STATUS_CODES[status], status, ...members };
    response.status(status).type('application/problem+json').json(problem);
  }
}

function problemOf(error: unknown): { status: number; detail: string } {
  if (error instanceof InputError) {
    const status = STATUSES.find(([type]) => error instanceof type)?.[1] ?? 422;
    return { status, detail: error.message, ...membersOf(error) };
  }
  if (error instanceof HttpException) return { status: error.getStatus(), detail: error.message };
  if (isPassingFault(error)) {
    return { status: 503, detail: 'the database is not available. Try again shortly.' };
  }
  return { status: 500, detail: "something went wrong. The log has it under this request's id." };
}

function membersOf(error: InputError): object {
  if (error instanceof FaultsError) return { errors: error.faults, total: error.total };
  if (error instanceof CodeNeededError) return { needsCode: true };
  const doubt = isNoTable(error) ? { isNoTable: true } : {};
  if (error instanceof LayoutError) return { layout: error.layout, ...doubt };
  return error instanceof ConflictError ? error.details : doubt;
}
