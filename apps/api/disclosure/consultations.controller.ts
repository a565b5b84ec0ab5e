import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { type Principal, ROLES } from '#access';
import { ConsultationReader, Consultations } from '#disclosure';
import { Database } from '#platform';
import { Allow, Caller, NoSignOff, PageQuery, Returns } from '../http/index.js';
import { IndexPageQuery } from '../indices/indices.dto.js';
import {
  ConsultationBody,
  ConsultationOutcomeBody,
  ConsultationPath,
  ReplyBody,
} from './disclosure.dto.js';
import { ConsultationPage, ConsultationView, ReplyPage, ReplyView } from './disclosure.views.js';

@Controller('v1/consultations')
export class ConsultationsController {
  constructor(
    private readonly database: Database,
    private readonly consultations: Consultations,
    private readonly consultationReader: ConsultationReader,
  ) {}

  @Get()
  @Allow(...ROLES)
  @Returns('List consultations, newest first', ConsultationPage)
  list(@Caller() caller: Principal, @Query() query: IndexPageQuery) {
    return this.consultationReader.list(caller, query);
  }

  @Post()
  @Allow('operator', 'committee')
  @NoSignOff('It changes no level and no vote')
  @Returns('Open a consultation, and announce it', ConsultationView, { status: 201 })
  open(@Caller() caller: Principal, @Body() consultation: ConsultationBody) {
    return this.consultations.open(caller, consultation);
  }

  @Get(':consultation')
  @Allow(...ROLES)
  @Returns('Read a consultation with its outcome', ConsultationView)
  get(@Caller() caller: Principal, @Param() { consultation }: ConsultationPath) {
    return this.consultationReader.get(this.database, caller, consultation);
  }

  @Get(':consultation/replies')
  @Allow(...ROLES)
  @Returns('List the replies, oldest first. A subscriber gets its own.', ReplyPage)
  replies(
    @Caller() caller: Principal,
    @Param() { consultation }: ConsultationPath,
    @Query() page: PageQuery,
  ) {
    return this.consultationReader.replies(caller, consultation, page);
  }

  @Post(':consultation/replies')
  @Allow('subscriber')
  @NoSignOff('It changes no level and no vote')
  @Returns('Reply to an open consultation', ReplyView, { status: 201 })
  reply(
    @Caller() caller: Principal,
    @Param() { consultation }: ConsultationPath,
    @Body() { text }: ReplyBody,
  ) {
    return this.consultations.reply(caller, consultation, text);
  }

  @Post(':consultation/outcome')
  @Allow('operator', 'committee')
  @NoSignOff('It changes no level and no vote')
  @Returns("Publish a consultation's outcome", ConsultationView, { status: 201 })
  conclude(
    @Caller() caller: Principal,
    @Param() { consultation }: ConsultationPath,
    @Body() outcome: ConsultationOutcomeBody,
  ) {
    return this.consultations.conclude(caller, consultation, outcome);
  }
}
