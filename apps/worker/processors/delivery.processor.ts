import { Injectable } from '@nestjs/common';
import { DeliveryAlerts, Notices, Outbox, Sender } from '#delivery';
import type { Processor } from './processor.js';

/** Takes a turn at sending to one recipient, of any kind. */
@Injectable()
export class DeliveryProcessor implements Processor {
  constructor(
    private readonly sender: Sender,
    private readonly outbox: Outbox,
    private readonly alerts: DeliveryAlerts,
    private readonly notices: Notices,
  ) {}

  handle(recipientId: string): Promise<void> {
    return this.sender.takeTurn(recipientId);
  }

  async sweep(): Promise<void> {
    await this.outbox.queueDue();
    await this.alerts.refresh();
    await this.notices.gather();
  }
}
