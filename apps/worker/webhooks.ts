import { WebhookSender, MAX_WEBHOOKS, Outbox, WEBHOOKS_QUEUE } from '#publication';
import type { Processor } from './processor.js';

export const webhooks: Processor = {
  queue: WEBHOOKS_QUEUE,
  // A place for each, so that none waits for another's receiver.
  concurrency: MAX_WEBHOOKS,
  handle: (app, id) => app.get(WebhookSender).takeTurn(id),
  sweep: (app) => app.get(Outbox).queueDue(),
};
