import { pipeline } from 'node:stream/promises';
import { Body, Controller, Get, Param, Post, Query, Res } from '@nestjs/common';
import type { Response } from 'express';
import type { z } from 'zod';
import { type Authenticated, hasRole, type Principal, STAFF } from '#access';
import { Imports } from '#market-data';
import { Database } from '#platform';
import { Decisions, SIGNING_ROLES, type SignOff, SignOffs } from '#sign-offs';
import { Allow, Caller, NoSignOff, NumberPath, Returns, Sends } from '../http/index.js';
import {
  DecidedSignOffView,
  SignOffCommentBody,
  SignOffDecisionBody,
  SignOffPage,
  SignOffsQuery,
  SignOffView,
} from './sign-offs.dto.js';

@Controller('v1/sign-offs')
export class SignOffsController {
  constructor(
    private readonly database: Database,
    private readonly signOffs: SignOffs,
    private readonly decisions: Decisions,
    private readonly imports: Imports,
  ) {}

  @Get()
  @Allow(...STAFF)
  @Returns('List sign-offs, newest first', SignOffPage)
  async list(@Caller() caller: Principal, @Query() query: SignOffsQuery) {
    const page = await this.signOffs.list(query);
    const items = [];
    for (const signOff of page.items) items.push(await this.shown(caller, signOff));
    return { items, next: page.next };
  }

  @Get(':id')
  @Allow(...STAFF)
  @Returns('Read a sign-off with its preview', SignOffView)
  async get(@Caller() caller: Principal, @Param() { id }: NumberPath) {
    return this.shown(caller, await this.signOffs.get(this.database, id));
  }

  @Get(':id/file')
  @Allow(...STAFF)
  @Sends('Download the file that a sign-off is about', 'application/octet-stream')
  async download(@Param() { id }: NumberPath, @Res() response: Response) {
    const file = this.imports.fileOf(await this.signOffs.get(this.database, id));
    response.attachment(file.name).type('application/octet-stream');
    await pipeline(this.imports.bytesOf(file), response);
  }

  @Post(':id/decision')
  @Allow(...SIGNING_ROLES)
  @NoSignOff("It is the second person's decision")
  @Returns("Approve or reject another person's change. Approving makes it.", DecidedSignOffView)
  async decide(
    @Caller() caller: Authenticated,
    @Param() path: NumberPath,
    @Body() decision: SignOffDecisionBody,
  ) {
    const result = await this.decisions.decide(caller, path.id, decision);
    return { ...(await this.get(caller, path)), result };
  }

  @Post(':id/withdrawal')
  @Allow(...SIGNING_ROLES)
  @NoSignOff('It leaves things as they are')
  @Returns('Withdraw a change of your own that waits for a sign-off', SignOffView)
  async withdraw(
    @Caller() caller: Principal,
    @Param() path: NumberPath,
    @Body() { comment }: SignOffCommentBody,
  ) {
    await this.decisions.withdraw(caller, path.id, comment);
    return this.get(caller, path);
  }

  /** What an admin asks may hold what other staff cannot read, such as a webhook's address. */
  private async shown(caller: Principal, { bearsOn, ...signOff }: SignOff) {
    const isHidden = signOff.role === 'admin' && !hasRole(caller, ['admin']);
    return {
      ...signOff,
      request: isHidden ? null : signOff.request,
      preview: signOff.preview as z.output<typeof SignOffView>['preview'],
      indices: Object.entries(bearsOn).map(([index, from]) => ({ index, from })),
      signers: signOff.status === 'open' ? await this.signOffs.signers(this.database, signOff) : [],
    };
  }
}
