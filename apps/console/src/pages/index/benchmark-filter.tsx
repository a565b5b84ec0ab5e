import type { Benchmark } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { SelectFilter, useFilter } from '../../ui/index.js';
import { useIndex } from './context.js';

/** Besides the index's family and those that it reads. The address can name any other. */
const MAX_OFFERED = 200;

/** `shown` is what the page now compares the index with. */
export function BenchmarkFilter({ shown }: { shown: Benchmark | null | undefined }) {
  const { id, family, upstream } = useIndex();
  const [chosen] = useFilter('benchmark');
  const listed = useGet('/v1/indices', { query: { limit: MAX_OFFERED } }).data?.items ?? [];
  const withLevels = [...family, ...listed].filter(({ latest }) => latest).map((each) => each.id);
  const ids = [...upstream, ...withLevels].filter((each) => each !== id);
  const series = [...ids.map((each) => `index:${each}`), ...(chosen ? [chosen] : [])];
  if (series.length === 0) return null;
  const against = (each: string) => `Against ${each.replace(/^index:/, '')}`;
  const usual = shown ? against(shown.series) : 'No benchmark';
  const choices = {
    '': chosen ? 'The usual view' : usual,
    ...Object.fromEntries(series.map((each) => [each, against(each)])),
  };
  return <SelectFilter name="benchmark" label="Benchmark" choices={choices} />;
}
