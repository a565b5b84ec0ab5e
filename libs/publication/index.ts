import { Feature } from '#platform';
import { Archives } from './archives.js';
import { Downloads } from './downloads.js';
import { Feed } from './feed.js';
import { Files } from './files.js';
import { Launcher } from './launcher.js';
import { Publisher } from './publisher.js';
import { WebhookSender } from './webhooks/webhook-sender.js';
import { Deliveries } from './webhooks/deliveries.js';
import { Outbox } from './webhooks/outbox.js';
import { Webhooks } from './webhooks/webhooks.js';

export * from './archives.js';
export * from './downloads.js';
export * from './feed.js';
export * from './files.js';
export * from './files/layouts.js';
export * from './files/render.js';
export { EVENT_HORIZON_DAYS } from './files/rows.js';
export * from './launcher.js';
export * from './publisher.js';
export * from './webhooks/addresses.js';
export * from './webhooks/webhook-sender.js';
export * from './webhooks/deliveries.js';
export * from './webhooks/outbox.js';
export * from './webhooks/post.js';
export * from './webhooks/webhooks.js';
export { zipped } from './zip.js';

@Feature(
  Feed,
  Files,
  Downloads,
  Archives,
  Publisher,
  Launcher,
  Outbox,
  WebhookSender,
  Webhooks,
  Deliveries,
)
export class PublicationModule {}
