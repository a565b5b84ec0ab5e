import { Body, Controller, Get, Param, Post } from '@nestjs/common';
import { z } from 'zod';
import { type Authenticated, type Principal, STAFF } from '#access';
import { ProposalReader, Voting } from '#governance';
import {
  Allow,
  Caller,
  instantText,
  NumberPath,
  ReasonBody,
  NoSignOff,
  Returns,
  view,
} from '../http/index.js';
import { ProposalView } from './proposals.views.js';

const RecusalsView = view('Recusals', {
  items: z.array(z.object({ member: z.string(), reason: z.string(), recusedAt: instantText })),
  next: z.null(),
  canRecuse: z.boolean(),
});

@Controller('v1/proposals/:id/recusals')
export class RecusalsController {
  constructor(
    private readonly proposalReader: ProposalReader,
    private readonly voting: Voting,
  ) {}

  @Get()
  @Allow(...STAFF)
  @Returns('List the members who have recused themselves from a proposal', RecusalsView)
  list(@Caller() { email }: Principal, @Param() { id }: NumberPath) {
    return this.proposalReader.recusals(email, id);
  }

  @Post()
  @Allow('committee')
  @NoSignOff('A member needs nobody to stand aside')
  @Returns('Recuse yourself. It cannot be undone.', ProposalView, { status: 201 })
  async recuse(
    @Caller() member: Authenticated,
    @Param() { id }: NumberPath,
    @Body() { reason }: ReasonBody,
  ) {
    await this.voting.recuse(member, id, reason);
    return this.proposalReader.get(member.email, id);
  }
}
