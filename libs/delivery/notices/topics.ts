import { type Role, ROLES, STAFF } from '#access';

/** What needs someone at the provider. A webhook may be told of these too. */
export const STAFF_TOPICS = ['alert', 'hold', 'sign-off', 'delivery', 'vote', 'review'] as const;
export const TOPICS = [...STAFF_TOPICS, 'announcement', 'restatement'] as const;
export type StaffTopic = (typeof STAFF_TOPICS)[number];
export type Topic = (typeof TOPICS)[number];

interface TopicRules {
  readonly description: string;
  /** The subject of a message with several items. */
  readonly heading: string;
  readonly openTo: readonly Role[];
  /** Those who hear of it unless they choose not to. */
  readonly defaultFor: readonly Role[];
}

export const TOPIC_RULES: Record<Topic, TopicRules> = {
  alert: {
    description: 'A day is late or has failed, or a file is missing or refused',
    heading: 'Alerts',
    openTo: STAFF,
    defaultFor: ['operator'],
  },
  hold: {
    description: 'A price, a level or a file is held',
    heading: 'Held for an operator',
    openTo: STAFF,
    defaultFor: ['operator'],
  },
  'sign-off': {
    description: 'A change waits for your sign-off',
    heading: 'Waiting for a sign-off',
    openTo: ['operator', 'admin'],
    defaultFor: ['operator', 'admin'],
  },
  delivery: {
    description: 'A destination, a webhook or the mail server fails',
    heading: 'Deliveries are failing',
    openTo: STAFF,
    defaultFor: ['operator', 'admin'],
  },
  vote: {
    description: 'A proposal waits for your vote',
    heading: 'Waiting for a vote',
    openTo: ['committee'],
    defaultFor: ['committee'],
  },
  review: {
    description: 'A methodology review is due',
    heading: 'Methodology reviews are due',
    openTo: STAFF,
    defaultFor: ['committee'],
  },
  announcement: {
    description: 'An announcement is made',
    heading: 'Announcements',
    openTo: ROLES,
    defaultFor: ['subscriber'],
  },
  restatement: {
    description: 'An index is restated',
    heading: 'Restatements',
    openTo: ROLES,
    defaultFor: ['subscriber'],
  },
};

/** One thing that people are told of. */
export interface Item {
  readonly topic: Topic;
  /** Within a topic, each key is told of once. */
  readonly key: string;
  readonly index: string | null;
  readonly text: string;
  /** The console's page for it. */
  readonly path: string;
  /** The email addresses of the only users whom it concerns. */
  readonly audience?: readonly string[] | null;
}
