import { Body, Controller, Delete, Get, Post, Put, Req, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import { type Authenticated, type Principal, ROLES, SESSION_MS, Sessions, Users } from '#access';
import { ForbiddenError } from '#platform';
import {
  Allow,
  Caller,
  Public,
  Returns,
  Sends,
  SESSION_COOKIE,
  sessionTokenOf,
} from '../http/index.js';
import { PasswordBody, SessionView, SignInBody } from './access.dto.js';

@Controller('v1/session')
export class SessionController {
  constructor(
    private readonly sessions: Sessions,
    private readonly users: Users,
  ) {}

  @Post()
  @Public()
  @Returns('Sign in, and get a session cookie', SessionView, { status: 201 })
  async signIn(
    @Body() { email, password }: SignInBody,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ) {
    // Another site's form cannot send this type, so it cannot sign a visitor in as someone else.
    if (!request.is('application/json')) throw new ForbiddenError('sign in with application/json');
    const token = await this.sessions.signIn(email, password, request.ip ?? '');
    const cookie = { httpOnly: true, sameSite: 'strict', secure: request.secure } as const;
    response.cookie(SESSION_COOKIE, token, { ...cookie, maxAge: SESSION_MS });
    return this.sessions.authenticate(token);
  }

  @Get()
  @Allow(...ROLES)
  @Returns('Who the caller is', SessionView)
  current(@Caller() caller: Authenticated) {
    return caller;
  }

  @Delete()
  @Allow(...ROLES)
  @Sends('Sign out')
  async signOut(@Req() request: Request, @Res({ passthrough: true }) response: Response) {
    await this.sessions.signOut(sessionTokenOf(request) ?? '');
    response.clearCookie(SESSION_COOKIE);
  }

  @Put('password')
  @Allow(...ROLES)
  @Sends("Change the caller's own password, which ends their sessions")
  async changePassword(
    @Caller() { id, email }: Principal,
    @Body() { current, password }: PasswordBody,
    @Req() request: Request,
  ) {
    await this.sessions.checkPassword(email, current, request.ip ?? '');
    await this.users.change(email, id, { password });
  }
}
