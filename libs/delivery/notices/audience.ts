import { isEntitled, type Principal } from '#access';
import type { Rows } from '#platform';
import type { Item } from './topics.js';

export function itemsForUser(items: readonly Item[], user: Principal): Item[] {
  return items.filter(
    ({ index, audience }) =>
      (index === null || isEntitled(user, index)) && (audience?.includes(user.email) ?? true),
  );
}

/** Its filter of indices lets through what is about no index. */
export function itemsForWebhook(items: readonly Item[], { indices }: Rows.Recipient): Item[] {
  return items.filter(
    ({ index }) => index === null || indices.length === 0 || indices.includes(index),
  );
}
