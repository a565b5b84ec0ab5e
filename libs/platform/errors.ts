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

/** What PostgreSQL answers to a write once it is no longer the primary. */
export const READ_ONLY_CODE = '25006';

/** Network errors, PostgreSQL's classes 08, 53 and 57P, deadlocks, and Prisma's codes for them. */
const PASSING_CODE =
  /^(ECONN|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|E(HOST|NET)UNREACH|08|53|57P|40|P10(0[128]|17)|P20(24|28|3[47]))/;
const PASSING_MESSAGE =
  /Connection terminated|terminating connection|connection error|timeout exceeded when trying to connect|database system is|reach database server|closed the connection|ConnectionClosed|DatabaseNotReachable/i;

/** Whether the database is away, busy, full or demoted, so that the same work may succeed later. */
export function isPassingFault(error: unknown): boolean {
  if (error instanceof InputError || typeof error !== 'object' || error === null) return false;
  const code = codeOf(error) ?? '';
  if (code === READ_ONLY_CODE || PASSING_CODE.test(code)) return true;
  if ('message' in error && PASSING_MESSAGE.test(String(error.message))) return true;
  return isPassingFault(causeOf(error));
}

/** Prisma gives every SQLSTATE that it does not know one code, P2039, and keeps the real one in `meta`. */
function causeOf(error: object): unknown {
  const { meta, cause } = error as { meta?: { driverAdapterError?: unknown }; cause?: unknown };
  return meta?.driverAdapterError ?? cause;
}
