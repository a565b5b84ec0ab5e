import { Body, Controller, Get, Param, Post, Query, Req, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import { type Principal, ROLES } from '#access';
import { Documents, IndexCalendars, MAX_DOCUMENT_BYTES, Methodologies } from '#disclosure';
import {
  Allow,
  bytesOf,
  Caller,
  NoSignOff,
  ReasonBody,
  Returns,
  Sends,
  Upload,
} from '../http/index.js';
import { IndexPath, RangeQuery } from '../indices/indices.dto.js';
import { DocumentPath, DocumentQuery } from './disclosure.dto.js';
import {
  DocumentPage,
  DocumentView,
  IndexCalendarView,
  MethodologyView,
} from './disclosure.views.js';

@Controller('v1/indices/:id')
export class MethodologyController {
  constructor(
    private readonly methodologies: Methodologies,
    private readonly calendars: IndexCalendars,
    private readonly documents: Documents,
  ) {}

  @Get('methodology')
  @Allow(...ROLES)
  @Returns("Read an index's specification, with the list of its documents", MethodologyView)
  methodology(@Caller() caller: Principal, @Param() { id }: IndexPath) {
    return this.methodologies.of(caller, id);
  }

  @Get('calendar')
  @Allow(...ROLES)
  @Returns(
    "An index's holidays and rebalance days: the coming year's by default",
    IndexCalendarView,
  )
  calendar(@Caller() caller: Principal, @Param() { id }: IndexPath, @Query() range: RangeQuery) {
    return this.calendars.of(caller, id, range);
  }

  @Get('documents')
  @Allow(...ROLES)
  @Returns("List an index's documents, newest first", DocumentPage)
  async list(@Caller() caller: Principal, @Param() { id }: IndexPath) {
    return { items: await this.documents.list(caller, id), next: null };
  }

  @Post('documents')
  @Allow('operator')
  @NoSignOff('It changes no level and no vote')
  @Upload()
  @Returns('Attach a document, and announce it', DocumentView, { status: 201 })
  async attach(
    @Caller() caller: Principal,
    @Param() { id }: IndexPath,
    @Query() { kind, name }: DocumentQuery,
    @Req() request: Request,
  ) {
    const content = await bytesOf(request, MAX_DOCUMENT_BYTES);
    return this.documents.attach(caller.email, id, { kind, name, content });
  }

  @Get('documents/:document')
  @Allow(...ROLES)
  @Sends('Download a document', 'application/pdf', 'application/octet-stream')
  async download(
    @Caller() caller: Principal,
    @Param() { id, document }: DocumentPath,
    @Res() response: Response,
  ) {
    const { name, content } = await this.documents.read(caller, id, document);
    // Never a type that a browser would run as a page or a script of this site.
    const type = /\.pdf$/i.test(name) ? 'application/pdf' : 'application/octet-stream';
    response.attachment(name).type(type).end(content);
  }

  @Post('documents/:document/withdrawal')
  @Allow('operator')
  @NoSignOff('It changes no level and no vote')
  @Sends('Withdraw a document from subscribers')
  withdraw(
    @Caller() caller: Principal,
    @Param() { id, document }: DocumentPath,
    @Body() { reason }: ReasonBody,
  ) {
    return this.documents.withdraw(caller.email, id, document, reason);
  }
}
