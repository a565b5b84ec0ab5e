import { Body, Controller, Get, Ip, Post, Req, Res } from '@nestjs/common';
import { parse as parseCookies } from 'cookie';
import type { Request, Response } from 'express';
import { IdentityProvider, PasswordLinks, Sessions, SingleSignOn } from '#access';
import { ConflictError, UnauthorizedError } from '#platform';
import { DualControl } from '#sign-offs';
import { MINUTE_MS } from '#values';
import { NoSignOff, Public, Returns, Sends } from '../http/index.js';
import { SessionView } from './access.dto.js';
import { requireJson, setCookie, setSessionCookie } from './cookies.js';
import {
  LinkBody,
  LinkPasswordBody,
  LinkRequestBody,
  LinkView,
  ProviderAddressView,
  ProviderAnswerBody,
  SignInOptionsView,
} from './sign-in.dto.js';

const VERIFIER_COOKIE = 'indexdesk_sign_on';
const SIGN_ON_MS = 15 * MINUTE_MS;

/** The ways in for someone who has no session, other than a password. */
@Controller('v1/sign-in')
export class SignInController {
  constructor(
    private readonly links: PasswordLinks,
    private readonly provider: IdentityProvider,
    private readonly singleSignOn: SingleSignOn,
    private readonly sessions: Sessions,
    private readonly dualControl: DualControl,
  ) {}

  @Get()
  @Public()
  @Returns('The ways of signing in that the platform offers', SignInOptionsView)
  async options() {
    const resetByMail = this.links.canMail && !(await this.dualControl.isOn());
    return { singleSignOn: this.provider.isEnabled, resetByMail };
  }

  @Post('link-requests')
  @Public()
  @NoSignOff('It is a step of signing in')
  @Sends('Mail a link for a forgotten password, if the address has one')
  async requestLink(@Body() { email }: LinkRequestBody, @Ip() address: string) {
    if (!(await this.options()).resetByMail) {
      throw new ConflictError('on this platform, only an admin can give you a link');
    }
    await this.links.request(email, address);
  }

  @Post('link')
  @Public()
  @NoSignOff('It is a step of signing in')
  @Returns('Whose invitation or password reset a link is. This does not use it up', LinkView)
  async describeLink(@Body() { token }: LinkBody, @Ip() address: string) {
    return this.links.describe(token, address, await this.dualControl.isOn());
  }

  @Post('password')
  @Public()
  @NoSignOff('It is a step of signing in')
  @Sends('Use a link to set a password')
  async setPassword(@Body() body: LinkPasswordBody, @Ip() address: string) {
    await this.links.use(body, address, await this.dualControl.isOn());
  }

  @Post('single-sign-on')
  @Public()
  @NoSignOff('It is a step of signing in')
  @Returns('Begin a single sign-on: where to send the browser', ProviderAddressView)
  async begin(@Res({ passthrough: true }) response: Response) {
    const { url, verifier } = await this.provider.begin();
    setCookie(response, VERIFIER_COOKIE, verifier, SIGN_ON_MS);
    return { url };
  }

  @Post('single-sign-on/answer')
  @Public()
  @NoSignOff('It is a step of signing in')
  @Returns('Finish a single sign-on, and get a session cookie', SessionView, { status: 201 })
  async finish(
    @Body() { query }: ProviderAnswerBody,
    @Ip() address: string,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ) {
    requireJson(request);
    const verifier = parseCookies(request.headers.cookie ?? '')[VERIFIER_COOKIE];
    if (!verifier) {
      throw new UnauthorizedError('this sign-in took too long, or began elsewhere. Try again.');
    }
    response.clearCookie(VERIFIER_COOKIE);
    const mayGrant = !(await this.dualControl.isOn());
    const token = await this.singleSignOn.signIn({ query, verifier, address }, mayGrant);
    setSessionCookie(response, token);
    return this.sessions.authenticate(token);
  }
}
