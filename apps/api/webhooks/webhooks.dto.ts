import { z } from 'zod';
import {
  DELIVERY_STATUSES,
  type DeliveryStatus,
  FEED_EVENT_TYPES,
  type FeedEvent,
} from '#publication';
import {
  ChoiceField,
  FlagField,
  IndexIdField,
  instantText,
  MAX_ID,
  PageQuery,
  pageView,
  TextField,
  UuidPath,
  view,
  WholeField,
} from '../http/index.js';

const MAX_URL_LENGTH = 2000;
const MAX_WEBHOOK_INDICES = 5000;

class WebhookOptions {
  @TextField(200, { optional: true, min: 0 })
  description?: string;

  @IndexIdField({
    optional: true,
    list: { max: MAX_WEBHOOK_INDICES },
    description: 'Only the events of these indices. Empty for all.',
  })
  indices?: string[];

  @ChoiceField(FEED_EVENT_TYPES, {
    optional: true,
    list: { max: FEED_EVENT_TYPES.length },
    description: 'Only events of these types. Empty for all.',
  })
  types?: FeedEvent['type'][];

  @FlagField({ optional: true, description: 'A paused webhook catches up when it is resumed.' })
  paused?: boolean;
}

export class NewWebhookBody extends WebhookOptions {
  @TextField(MAX_URL_LENGTH)
  url!: string;
}

export class WebhookChangeBody extends WebhookOptions {
  @TextField(MAX_URL_LENGTH, { optional: true })
  url?: string;
}

export class DeliveriesQuery extends PageQuery {
  @ChoiceField(DELIVERY_STATUSES, { optional: true })
  status?: DeliveryStatus;
}

export class DeliveryPath extends UuidPath {
  @WholeField(1, MAX_ID, { description: "The event's cursor in the feed" })
  cursor!: number;
}

export const WebhookView = view('Webhook', {
  id: z.string(),
  url: z.string(),
  description: z.string(),
  indices: z.array(z.string()),
  types: z.array(z.enum(FEED_EVENT_TYPES)),
  paused: z.boolean(),
  createdAt: instantText,
});
export const WebhookPage = pageView(WebhookView);
export const NewWebhookView = view('NewWebhook', { ...WebhookView.shape, secret: z.string() });

const AttemptView = view('DeliveryAttempt', {
  at: instantText,
  statusCode: z.int().nullable(),
  error: z.string().nullable(),
});

export const DeliveryPage = pageView(
  view('Delivery', {
    cursor: z.string(),
    type: z.enum(FEED_EVENT_TYPES),
    index: z.string(),
    status: z.enum(DELIVERY_STATUSES),
    nextAttemptAt: instantText.nullable(),
    attempts: z.array(AttemptView),
  }),
);
