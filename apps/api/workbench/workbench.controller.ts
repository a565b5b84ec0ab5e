import { Body, Controller, Delete, Get, Param, Post, Put } from '@nestjs/common';
import { type Principal, STAFF } from '#access';
import { DataNeeds, DraftMembers, Drafts, LaunchWarnings } from '#workbench';
import { Allow, Caller, NoSignOff, Returns } from '../http/index.js';
import { IndexPath } from '../indices/indices.dto.js';
import { AppliedPage } from '../indices/indices.views.js';
import { CopyBody, DataNeedsBody, MembersBody } from './workbench.dto.js';
import {
  DataNeedsView,
  DiscardedView,
  LaunchWarningPage,
  MembershipView,
  TemplateNeedsPage,
} from './workbench.views.js';

const ONLY_DRAFTS = 'It changes only drafts, whose launch is signed off';

@Controller('v1')
export class WorkbenchController {
  constructor(
    private readonly needs: DataNeeds,
    private readonly members: DraftMembers,
    private readonly drafts: Drafts,
    private readonly launchWarnings: LaunchWarnings,
  ) {}

  @Get('templates/data-needs')
  @Allow(...STAFF)
  @Returns('List the data that each template needs, and which is missing', TemplateNeedsPage)
  async templateNeeds() {
    return { items: await this.needs.ofTemplates(), next: null };
  }

  @Post('data-needs')
  @Allow('operator')
  @NoSignOff('It stores nothing')
  @Returns('List the data that unsaved definitions need, and which is missing', DataNeedsView)
  definitionNeeds(@Body() { definitions, members = [] }: DataNeedsBody) {
    const picked = new Map(members.map(({ index, symbols }) => [index, symbols]));
    return this.needs.ofText(definitions, picked);
  }

  @Get('indices/:id/data-needs')
  @Allow(...STAFF)
  @Returns('List the data that a back-test needs, and which is missing', DataNeedsView)
  indexNeeds(@Param() { id }: IndexPath) {
    return this.needs.ofIndex(id);
  }

  @Put('indices/:id/members')
  @Allow('operator')
  @NoSignOff(ONLY_DRAFTS)
  @Returns("Set the members of a draft's first day", MembershipView)
  setMembers(@Caller() caller: Principal, @Param() { id }: IndexPath, @Body() body: MembersBody) {
    return this.members.set(caller.email, id, body.members);
  }

  @Post('indices/:id/copies')
  @Allow('operator')
  @NoSignOff(ONLY_DRAFTS)
  @Returns('Duplicate an index as a draft, with its variants and members', AppliedPage, {
    status: 201,
  })
  async duplicate(@Caller() caller: Principal, @Param() { id }: IndexPath, @Body() body: CopyBody) {
    return { items: await this.drafts.duplicate(caller.email, id, body), next: null };
  }

  @Delete('indices/:id')
  @Allow('operator')
  @NoSignOff(ONLY_DRAFTS)
  @Returns('Discard a draft and its variants', DiscardedView)
  async discard(@Caller() caller: Principal, @Param() { id }: IndexPath) {
    return { discarded: await this.drafts.discard(caller.email, id) };
  }

  @Get('indices/:id/launch-warnings')
  @Allow(...STAFF)
  @Returns('List what would go wrong soon after the launch of a draft', LaunchWarningPage)
  async warnings(@Param() { id }: IndexPath) {
    return { items: await this.launchWarnings.of(id), next: null };
  }
}
