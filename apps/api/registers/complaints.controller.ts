import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { ACTING_STAFF, type Principal, STAFF } from '#access';
import { Complaints } from '#registers';
import { Allow, Caller, NumberPath, NoSignOff, Returns } from '../http/index.js';
import {
  AssignmentBody,
  ComplaintAnswerBody,
  ComplaintPage,
  ComplaintsQuery,
  ComplaintView,
  NewComplaintBody,
} from './complaints.dto.js';

@Controller('v1/complaints')
export class ComplaintsController {
  constructor(private readonly complaints: Complaints) {}

  @Get()
  @Allow(...STAFF)
  @Returns('List complaints, newest first', ComplaintPage)
  list(@Query() query: ComplaintsQuery) {
    return this.complaints.list(query);
  }

  @Post()
  @Allow(...ACTING_STAFF)
  @NoSignOff('A register changes no index')
  @Returns('Record a complaint', ComplaintView, { status: 201 })
  record(@Caller() { email }: Principal, @Body() complaint: NewComplaintBody) {
    return this.complaints.record(email, complaint);
  }

  @Get(':id')
  @Allow(...STAFF)
  @Returns('Read a complaint', ComplaintView)
  get(@Param() { id }: NumberPath) {
    return this.complaints.get(id);
  }

  @Post(':id/assignment')
  @Allow(...ACTING_STAFF)
  @NoSignOff('A register changes no index')
  @Returns('Assign a complaint to someone who was not involved', ComplaintView)
  assign(
    @Caller() { email }: Principal,
    @Param() { id }: NumberPath,
    @Body() body: AssignmentBody,
  ) {
    return this.complaints.assign(email, id, body.assignee);
  }

  @Post(':id/answer')
  @Allow(...ACTING_STAFF)
  @NoSignOff('A register changes no index')
  @Returns('Answer a complaint that is assigned to you', ComplaintView)
  answer(
    @Caller() { email }: Principal,
    @Param() { id }: NumberPath,
    @Body() answer: ComplaintAnswerBody,
  ) {
    return this.complaints.answer(email, id, answer);
  }
}
