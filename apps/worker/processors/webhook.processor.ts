import { Injectable } from '@nestjs/common';
import { Outbox, WebhookSender } from '#publication';
import type { Processor } from './processor.js';

@Injectable()
export class WebhookProcessor implements Processor {
  constructor(
    private readonly sender: WebhookSender,
    private readonly outbox: Outbox,
  ) {}

  handle(webhookId: string): Promise<void> {
    return this.sender.takeTurn(webhookId);
  }

  sweep(): Promise<void> {
    return this.outbox.queueDue();
  }
}
