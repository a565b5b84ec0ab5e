import { z } from 'zod';
import { STAFF_TOPICS, type StaffTopic } from '#delivery';
import { FEED_EVENT_TYPES, type FeedEvent } from '#publication';
import {
  ChoiceField,
  FlagField,
  IndexIdField,
  instantText,
  pageView,
  TextField,
  view,
} from '../http/index.js';
import { MAX_NAMED_INDICES } from './deliveries.dto.js';

const MAX_URL_LENGTH = 2000;

class WebhookOptions {
  @TextField(200, { optional: true, min: 0 })
  description?: string;

  @IndexIdField({
    optional: true,
    list: { max: MAX_NAMED_INDICES },
    description: 'Only the events of these indices. Empty for all.',
  })
  indices?: string[];

  @ChoiceField(FEED_EVENT_TYPES, {
    optional: true,
    list: { max: FEED_EVENT_TYPES.length },
    description: 'Only events of these types. Empty for all.',
  })
  types?: FeedEvent['type'][];

  @ChoiceField(STAFF_TOPICS, {
    optional: true,
    list: { max: STAFF_TOPICS.length },
    description: "With any of these topics, it gets the staff's notices in place of the feed.",
  })
  notices?: StaffTopic[];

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

export const WebhookView = view('Webhook', {
  id: z.string(),
  url: z.string(),
  description: z.string(),
  indices: z.array(z.string()),
  types: z.array(z.enum(FEED_EVENT_TYPES)),
  notices: z.array(z.enum(STAFF_TOPICS)),
  paused: z.boolean(),
  createdAt: instantText,
});
export const WebhookPage = pageView(WebhookView);
export const NewWebhookView = view('NewWebhook', { ...WebhookView.shape, secret: z.string() });
