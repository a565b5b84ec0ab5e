import { InputError, type JsonObject } from '#values';

export class NotFoundError extends InputError {
  override readonly name = 'NotFoundError';
}

/** The request is sound, but the state of things does not allow it. */
export class ConflictError extends InputError {
  override readonly name = 'ConflictError';

  /** `details` become members of the problem document. */
  constructor(
    message: string,
    readonly details: JsonObject = {},
  ) {
    super(message);
  }
}

export class UnauthorizedError extends InputError {
  override readonly name = 'UnauthorizedError';
}

export class ForbiddenError extends InputError {
  override readonly name = 'ForbiddenError';
}

export class RateLimitError extends InputError {
  override readonly name = 'RateLimitError';

  constructor(
    message: string,
    readonly retryAfterSeconds: number,
  ) {
    super(message);
  }
}

/** The `code` that Node's and PostgreSQL's errors carry. */
export function codeOf(error: unknown): string | undefined {
  const hasCode = typeof error === 'object' && error !== null && 'code' in error;
  return hasCode && typeof error.code === 'string' ? error.code : undefined;
}

/** Network errors, PostgreSQL's classes 08, 53 and 57P, deadlocks, and Prisma's codes for them. */
const PASSING_CODE =
  /^(ECONN|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|08|53|57P|40|P10(0[128]|17)|P20(24|28|3[47]))/;
const PASSING_MESSAGE =
  /Connection terminated|terminating connection|connection error|timeout exceeded when trying to connect|database system is|reach database server|closed the connection|ConnectionClosed|DatabaseNotReachable/i;

/** Whether the database is away or busy, so that the same work may succeed later. */
export function isPassingFault(error: unknown): boolean {
  if (error instanceof InputError || typeof error !== 'object' || error === null) return false;
  if (PASSING_CODE.test(codeOf(error) ?? '')) return true;
  if ('message' in error && PASSING_MESSAGE.test(String(error.message))) return true;
  return 'cause' in error && isPassingFault(error.cause);
}
