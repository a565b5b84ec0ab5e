import { Body, Controller, Delete, Get, Post, Put, Req, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import { type Authenticated, type Principal, ROLES, Sessions, Users } from '#access';
import {
  Allow,
  BeforeCodeSetUp,
  Caller,
  NoSignOff,
  Public,
  Returns,
  Sends,
  SESSION_COOKIE,
  sessionTokenOf,
} from '../http/index.js';
import { PasswordBody, SessionView, SignInBody } from './access.dto.js';
import { requireJson, setSessionCookie } from './cookies.js';

@Controller('v1/session')
export class SessionController {
  constructor(
    private readonly sessions: Sessions,
    private readonly users: Users,
  ) {}

  @Post()
  @Public()
  @NoSignOff('It changes only the session')
  @Returns('Sign in, and get a session cookie', SessionView, { status: 201 })
  async signIn(
    @Body() body: SignInBody,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ) {
    requireJson(request);
    const token = await this.sessions.signIn(body, request.ip ?? '');
    setSessionCookie(response, token);
    return this.sessions.authenticate(token);
  }

  @Get()
  @Allow(...ROLES)
  @BeforeCodeSetUp()
  @Returns('Who the caller is', SessionView)
  current(@Caller() caller: Authenticated) {
    return caller;
  }

  @Delete()
  @Allow(...ROLES)
  @NoSignOff('It changes only the session')
  @BeforeCodeSetUp()
  @Sends('Sign out')
  async signOut(@Req() request: Request, @Res({ passthrough: true }) response: Response) {
    await this.sessions.signOut(sessionTokenOf(request) ?? '');
    response.clearCookie(SESSION_COOKIE);
  }

  @Put('password')
  @Allow(...ROLES)
  @NoSignOff("It is the caller's own password")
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
