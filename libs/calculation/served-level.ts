import { type Index, isBackTested } from '#indices';
import type { StoredLevel } from './levels.js';

/** A level as it is served. */
export function servedLevel(index: Index, stored: StoredLevel) {
  const { date, level, version, carried, publishedAt } = stored;
  const published =
    index.launchedAt && index.launchedAt > publishedAt ? index.launchedAt : publishedAt;
  const backTested = isBackTested(index, date);
  return {
    date,
    index: index.id,
    level,
    version,
    backTested,
    carried,
    publishedAt: published.toISOString(),
  };
}
