import { z } from 'zod';
import { DELIVERY_STATUSES, type DeliveryStatus, STAFF_TOPICS } from '#delivery';
import { FEED_EVENT_TYPES } from '#publication';
import {
  ChoiceField,
  dateText,
  instantText,
  MAX_ID,
  PageQuery,
  pageView,
  UuidPath,
  view,
  WholeField,
} from '../http/index.js';

export const MAX_NAMED_INDICES = 5000;

export class DeliveriesQuery extends PageQuery {
  @ChoiceField(DELIVERY_STATUSES, { optional: true })
  status?: DeliveryStatus;
}

export class DeliveryPath extends UuidPath {
  @WholeField(1, MAX_ID, { description: "The delivery's cursor" })
  cursor!: number;
}

const AttemptView = view('DeliveryAttempt', {
  at: instantText,
  statusCode: z.int().nullable(),
  error: z.string().nullable(),
});

export const DeliveryPage = pageView(
  view('Delivery', {
    cursor: z.string(),
    type: z.enum([...FEED_EVENT_TYPES, ...STAFF_TOPICS]),
    index: z.string().meta({ description: 'Empty for a notice.' }),
    date: dateText.nullable(),
    status: z.enum(DELIVERY_STATUSES),
    nextAttemptAt: instantText.nullable(),
    attempts: z.array(AttemptView),
  }),
);
