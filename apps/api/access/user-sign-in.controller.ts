import { Body, Controller, Delete, Param, Post } from '@nestjs/common';
import { LinkParts, PasswordLinks, type Principal, SingleSignOn } from '#access';
import { DualControl } from '#sign-offs';
import { Allow, Caller, NeedsSignOff, NoSignOff, Returns, Sends, UuidPath } from '../http/index.js';
import { IssuedLinkView, LinkPartView, NewLinkBody } from './sign-in.dto.js';

/** How an admin lets another user in, without learning their password. */
@Controller('v1/users/:id')
export class UserSignInController {
  constructor(
    private readonly links: PasswordLinks,
    private readonly parts: LinkParts,
    private readonly singleSignOn: SingleSignOn,
    private readonly dualControl: DualControl,
  ) {}

  @Post('links')
  @Allow('admin')
  @NeedsSignOff('admin')
  @Returns('Invite a user, or reset their password, by a one-time link', IssuedLinkView, {
    status: 201,
  })
  issueLink(@Caller() caller: Principal, @Param() { id }: UuidPath, @Body() body: NewLinkBody) {
    return this.links.issue(caller.email, id, body, this.dualControl.isApproving);
  }

  @Post('links/part')
  @Allow('admin')
  @NoSignOff('Two admins have vouched for the link')
  @Returns("Collect the caller's part of a link that two admins have vouched for", LinkPartView)
  collect(@Caller() caller: Principal, @Param() { id }: UuidPath) {
    return this.parts.collect(caller.email, id);
  }

  @Delete('identity')
  @Allow('admin')
  @NeedsSignOff('admin')
  @Sends('Unlink a user from their account at the identity provider')
  unlink(@Caller() caller: Principal, @Param() { id }: UuidPath) {
    return this.singleSignOn.unlink(caller.email, id);
  }
}
