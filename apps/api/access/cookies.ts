import type { Request, Response } from 'express';
import { SESSION_MS } from '#access';
import { ForbiddenError } from '#platform';
import { SESSION_COOKIE } from '../http/index.js';

/** A cookie that no script reads and no other site's request carries. */
export function setCookie(response: Response, name: string, value: string, maxAge: number): void {
  const { secure } = response.req;
  response.cookie(name, value, { httpOnly: true, sameSite: 'strict', secure, maxAge });
}

export function setSessionCookie(response: Response, token: string): void {
  setCookie(response, SESSION_COOKIE, token, SESSION_MS);
}

/** Another site's form cannot send this type, so it cannot sign a visitor in as someone else. */
export function requireJson(request: Request): void {
  if (!request.is('application/json')) throw new ForbiddenError('sign in with application/json');
}
