import { Body, Controller, Get, Param, Put } from '@nestjs/common';
import { z } from 'zod';
import { type Principal, STAFF } from '#access';
import { Committees, MAX_COMMITTEE_MEMBERS, MAX_GOVERNED_INDICES } from '#governance';
import { Database } from '#platform';
import {
  Allow,
  Caller,
  EmailField,
  IndexIdField,
  NeedsSignOff,
  pageView,
  Returns,
  TextField,
  view,
  WholeField,
} from '../http/index.js';

const MAX_COMMITTEE_ID_LENGTH = 64;

class CommitteePath {
  @TextField(MAX_COMMITTEE_ID_LENGTH, { description: 'Lower-case letters, digits and dashes' })
  id!: string;
}

class CommitteeBody {
  @TextField(200)
  name!: string;

  @WholeField(1, MAX_COMMITTEE_MEMBERS, { description: 'The number of like votes that decides' })
  quorum!: number;

  @EmailField({
    optional: true,
    list: { max: MAX_COMMITTEE_MEMBERS },
    description: 'With none, every enabled user with the committee role is a member',
  })
  members?: string[];

  @IndexIdField({
    optional: true,
    list: { max: MAX_GOVERNED_INDICES },
    description: 'All that it governs. Left as they are if absent.',
  })
  indices?: string[];
}

const CommitteeView = view('Committee', {
  id: z.string(),
  name: z.string(),
  quorum: z.int(),
  members: z.array(z.string()).describe('Empty if it is everyone with the committee role'),
  voters: z.array(z.string()).describe('The members who can vote today'),
  indices: z.array(z.string()).describe('Committee `default` also governs all that none lists'),
});

@Controller('v1/committees')
export class CommitteesController {
  constructor(
    private readonly database: Database,
    private readonly committees: Committees,
  ) {}

  @Get()
  @Allow(...STAFF)
  @Returns('List committees', pageView(CommitteeView))
  async list() {
    return { items: await this.committees.list(this.database), next: null };
  }

  @Put(':id')
  @Allow('admin')
  @NeedsSignOff('admin')
  @Returns('Add or change a committee. Open proposals keep their rules.', CommitteeView)
  set(@Caller() caller: Principal, @Param() { id }: CommitteePath, @Body() body: CommitteeBody) {
    return this.committees.set(caller.email, id, body);
  }
}
