import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { z } from 'zod';
import { ACTING_STAFF, type Principal, STAFF } from '#access';
import { CONFLICT_STATUSES, Conflicts, type ConflictStatus } from '#registers';
import {
  Allow,
  Caller,
  ChoiceField,
  IndexIdField,
  instantText,
  MAX_REASON_LENGTH,
  NumberPath,
  PageQuery,
  pageView,
  ReasonBody,
  NoSignOff,
  Returns,
  TextField,
  view,
} from '../http/index.js';

const MAX_CONFLICT_INDICES = 1000;

class DeclarationBody {
  @TextField(MAX_REASON_LENGTH)
  description!: string;

  @IndexIdField({
    optional: true,
    list: { max: MAX_CONFLICT_INDICES },
    description: 'The indices that it bears on. Empty for any.',
  })
  indices?: string[];
}

class ConflictsQuery extends PageQuery {
  @ChoiceField(CONFLICT_STATUSES, { optional: true })
  status?: ConflictStatus;

  @IndexIdField({
    optional: true,
    list: { max: MAX_CONFLICT_INDICES },
    description: 'Only those that may bear on one of these, or on its family',
  })
  indices?: string[];
}

const ConflictView = view('Conflict', {
  id: z.int(),
  status: z.enum(CONFLICT_STATUSES),
  member: z.string(),
  description: z.string(),
  indices: z.array(z.string()),
  declaredAt: instantText,
  endedAt: instantText.nullable(),
  endReason: z.string().nullable(),
});

@Controller('v1/conflicts')
export class ConflictsController {
  constructor(private readonly conflicts: Conflicts) {}

  @Get()
  @Allow(...STAFF)
  @Returns('List declared conflicts of interest, newest first', pageView(ConflictView))
  list(@Query() query: ConflictsQuery) {
    return this.conflicts.list(query);
  }

  @Post()
  @Allow(...ACTING_STAFF)
  @NoSignOff('A register changes no index')
  @Returns('Declare a conflict of interest of your own', ConflictView, { status: 201 })
  declare(@Caller() { email }: Principal, @Body() declaration: DeclarationBody) {
    return this.conflicts.declare(email, declaration);
  }

  @Post(':id/end')
  @Allow(...ACTING_STAFF)
  @NoSignOff('A register changes no index')
  @Returns('Record that a conflict of interest of your own has ended', ConflictView)
  end(@Caller() { email }: Principal, @Param() { id }: NumberPath, @Body() { reason }: ReasonBody) {
    return this.conflicts.end(email, id, reason);
  }
}
