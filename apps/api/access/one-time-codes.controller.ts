import { Body, Controller, Get, Ip, Post, Req } from '@nestjs/common';
import type { Request } from 'express';
import { type Authenticated, OneTimeCodes, requireSession, ROLES, Sessions } from '#access';
import {
  Allow,
  BeforeCodeSetUp,
  Caller,
  NoSignOff,
  Returns,
  Sends,
  sessionTokenOf,
} from '../http/index.js';
import {
  CodeBody,
  CodesSecretView,
  CodesStatusView,
  CurrentPasswordBody,
  PasswordAndCodeBody,
  RecoveryCodesView,
} from './sign-in.dto.js';

@Controller('v1/session/one-time-codes')
export class OneTimeCodesController {
  constructor(
    private readonly codes: OneTimeCodes,
    private readonly sessions: Sessions,
  ) {}

  @Get()
  @Allow(...ROLES)
  @BeforeCodeSetUp()
  @Returns('Whether the caller has one-time codes, and needs them', CodesStatusView)
  status(@Caller() caller: Authenticated) {
    return this.codes.status(caller);
  }

  @Post()
  @Allow(...ROLES)
  @NoSignOff("They are the caller's own codes")
  @BeforeCodeSetUp()
  @Returns('Get a secret for an authenticator', CodesSecretView, { status: 201 })
  async begin(
    @Caller() caller: Authenticated,
    @Body() { password }: CurrentPasswordBody,
    @Ip() address: string,
  ) {
    requireSession(caller, 'set up one-time codes');
    return this.codes.begin(await this.sessions.checkPassword(caller.email, password, address));
  }

  @Post('confirmation')
  @Allow(...ROLES)
  @NoSignOff("They are the caller's own codes")
  @BeforeCodeSetUp()
  @Returns('Turn one-time codes on with a first code, and get recovery codes', RecoveryCodesView)
  async confirm(@Caller() caller: Authenticated, @Body() body: CodeBody, @Req() request: Request) {
    requireSession(caller, 'set up one-time codes');
    const token = sessionTokenOf(request) ?? '';
    return { recoveryCodes: await this.codes.confirm(caller, body.code, token) };
  }

  @Post('recovery-codes')
  @Allow(...ROLES)
  @NoSignOff("They are the caller's own codes")
  @Returns('Replace the recovery codes', RecoveryCodesView)
  async renew(
    @Caller() { email }: Authenticated,
    @Body() { password, code }: PasswordAndCodeBody,
    @Ip() address: string,
  ) {
    const account = await this.sessions.checkCredentials({ email, password, code }, address);
    return { recoveryCodes: await this.codes.renewRecoveryCodes(account) };
  }

  @Post('removal')
  @Allow(...ROLES)
  @NoSignOff("They are the caller's own codes")
  @Sends('Turn one-time codes off')
  async remove(
    @Caller() { email }: Authenticated,
    @Body() { password, code }: PasswordAndCodeBody,
    @Ip() address: string,
  ) {
    const account = await this.sessions.checkCredentials({ email, password, code }, address);
    await this.codes.remove(email, account);
  }
}
