import {
  applyDecorators,
  type CanActivate,
  createParamDecorator,
  type ExecutionContext,
  Injectable,
  SetMetadata,
} from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import { ApiBearerAuth, ApiExtension } from '@nestjs/swagger';
import { parse as parseCookies } from 'cookie';
import type { Request } from 'express';
import {
  ApiKeys,
  type Authenticated,
  hasRole,
  isSameSecret,
  RateLimiter,
  type Role,
  Sessions,
} from '#access';
import { ForbiddenError, UnauthorizedError } from '#platform';
import { required } from '#values';
import { isRead } from './requests.js';

export const SESSION_COOKIE = 'indexdesk_session';

const ALLOWED = Symbol('allowed');
const BEFORE_CODE_SET_UP = Symbol('before code set-up');
const principals = new WeakMap<Request, Authenticated>();

/** The roles that may call a route. A route that names none is closed to everyone. */
export function Allow(...roles: readonly Role[]): MethodDecorator {
  return applyDecorators(
    SetMetadata(ALLOWED, roles),
    ApiBearerAuth(),
    ApiExtension('x-roles', roles),
  );
}

/** A route that needs no credential. */
export function Public(): MethodDecorator {
  return applyDecorators(SetMetadata(ALLOWED, 'anyone'), ApiExtension('x-roles', ['anyone']));
}

/** A route that is open to a session whose user has yet to set up required one-time codes. */
export const BeforeCodeSetUp = (): MethodDecorator => SetMetadata(BEFORE_CODE_SET_UP, true);

export function callerOf(request: Request): Authenticated {
  return required(principals.get(request), 'a signed-in caller');
}

/** Injects the `Authenticated` user. */
export const Caller = createParamDecorator((_, context) =>
  callerOf(context.switchToHttp().getRequest<Request>()),
);

export function sessionTokenOf(request: Request): string | undefined {
  return parseCookies(request.headers.cookie ?? '')[SESSION_COOKIE];
}

@Injectable()
export class Guard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly keys: ApiKeys,
    private readonly sessions: Sessions,
    private readonly limiter: RateLimiter,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const handler = context.getHandler();
    const allowed = this.reflector.get<Role[] | 'anyone' | undefined>(ALLOWED, handler) ?? [];
    if (allowed === 'anyone') return true;
    const request = context.switchToHttp().getRequest<Request>();
    const principal = await this.authenticate(request);
    await this.limiter.count(principal?.id ?? request.ip ?? '');
    if (!principal) {
      throw new UnauthorizedError('sign in, or send a valid key as "Authorization: Bearer KEY"');
    }
    if (!hasRole(principal, allowed)) {
      throw new ForbiddenError(`this needs the role ${allowed.join(' or ')}`);
    }
    if (principal.mustSetUpCodes && !this.reflector.get<boolean>(BEFORE_CODE_SET_UP, handler)) {
      throw new ForbiddenError('your role requires one-time codes. Set them up first.');
    }
    principals.set(request, principal);
    return true;
  }

  /** Who is behind a request now. A route that streams for long asks again from time to time. */
  async authenticate(request: Request): Promise<Authenticated | undefined> {
    const { authorization } = request.headers;
    if (authorization !== undefined) {
      const key = /^bearer +(.+)$/i.exec(authorization)?.[1];
      return key === undefined ? undefined : this.keys.authenticate(key);
    }
    const token = sessionTokenOf(request);
    const session = token === undefined ? undefined : await this.sessions.authenticate(token);
    if (
      session &&
      !isRead(request) &&
      !isSameSecret(request.get('X-CSRF-Token') ?? '', session.csrfToken)
    ) {
      throw new ForbiddenError("the X-CSRF-Token header does not hold this session's token");
    }
    return session;
  }
}
