import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import type { Principal } from '#access';
import { Deliveries, Webhooks } from '#delivery';
import { Database } from '#platform';
import { Allow, Caller, NeedsSignOff, NoSignOff, Returns, Sends, UuidPath } from '../http/index.js';
import { DeliveriesQuery, DeliveryPage, DeliveryPath } from './deliveries.dto.js';
import {
  NewWebhookBody,
  NewWebhookView,
  WebhookChangeBody,
  WebhookPage,
  WebhookView,
} from './webhooks.dto.js';

const kind = 'webhook';

@Controller('v1/webhooks')
export class WebhooksController {
  constructor(
    private readonly database: Database,
    private readonly webhooks: Webhooks,
    private readonly deliveries: Deliveries,
  ) {}

  @Get()
  @Allow('admin')
  @Returns('List webhooks', WebhookPage)
  list() {
    return this.webhooks.list();
  }

  @Post()
  @Allow('admin')
  @NeedsSignOff('admin')
  @Returns('Add a webhook. Its secret is shown only in this answer', NewWebhookView, {
    status: 201,
  })
  create(@Caller() caller: Principal, @Body() webhook: NewWebhookBody) {
    return this.webhooks.create(caller.email, webhook);
  }

  @Get(':id')
  @Allow('admin')
  @Returns('Get a webhook', WebhookView)
  get(@Param() { id }: UuidPath) {
    return this.webhooks.get(this.database, id);
  }

  @Patch(':id')
  @Allow('admin')
  @NeedsSignOff('admin')
  @Returns('Change, pause or resume a webhook', WebhookView)
  change(@Caller() caller: Principal, @Param() { id }: UuidPath, @Body() body: WebhookChangeBody) {
    return this.webhooks.change(caller.email, id, body);
  }

  @Delete(':id')
  @Allow('admin')
  @NeedsSignOff('admin')
  @Sends('Remove a webhook and its delivery log')
  remove(@Caller() caller: Principal, @Param() { id }: UuidPath) {
    return this.webhooks.remove(caller.email, id);
  }

  @Post(':id/secret')
  @Allow('admin')
  @NeedsSignOff('admin')
  @Returns('Replace the secret. The new one is shown only in this answer', NewWebhookView)
  replaceSecret(@Caller() caller: Principal, @Param() { id }: UuidPath) {
    return this.webhooks.replaceSecret(caller.email, id);
  }

  @Get(':id/deliveries')
  @Allow('admin')
  @Returns('The delivery log, newest first', DeliveryPage)
  log(@Param() { id }: UuidPath, @Query() query: DeliveriesQuery) {
    return this.deliveries.list({ kind, id }, query);
  }

  @Post(':id/deliveries/:cursor/resend')
  @Allow('admin')
  @NoSignOff('It repeats an event to an approved address')
  @Sends('Send an event again now')
  resend(@Caller() caller: Principal, @Param() { id, cursor }: DeliveryPath) {
    return this.deliveries.resend(caller.email, { kind, id }, cursor);
  }

  @Post(':id/retry')
  @Allow('admin')
  @NoSignOff('It repeats events to an approved address')
  @Sends('Try now all that has not been delivered')
  retry(@Caller() caller: Principal, @Param() { id }: UuidPath) {
    return this.deliveries.retry(caller.email, { kind, id });
  }
}
