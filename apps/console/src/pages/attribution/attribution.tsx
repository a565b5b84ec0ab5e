import { useGet } from '../../api/queries.js';
import {
  DateFilter,
  Empty,
  Loaded,
  Muted,
  Panel,
  SegmentFilter,
  useFilter,
  useFilterValue,
} from '../../ui/index.js';
import { useIndex } from '../index/context.js';
import { periodOf, RANGES } from '../performance/periods.js';
import { ContributionsPanel } from './contributions.js';
import { MoveSummary } from './summary.js';

const SPANS = { '1d': '1D', ...RANGES, dates: 'Dates' };

export function AttributionTab() {
  const { latest } = useIndex();
  if (latest) return <Attribution latest={latest.date} />;
  return (
    <Panel flush>
      <Empty>There is nothing to attribute until a back-test has run.</Empty>
    </Panel>
  );
}

function Attribution({ latest }: { latest: string }) {
  const { id, backTestedThrough } = useIndex();
  const path = { id };
  const dates = { from: useFilterValue('from'), to: useFilterValue('to') };
  const fallback = dates.from ? 'dates' : '1d';
  const [span] = useFilter('span', fallback);
  const byDates = span === 'dates';
  const statistics = useGet(
    '/v1/indices/{id}/statistics',
    !byDates && { path, query: { to: latest } },
  );
  // A period that is longer than the history stands for all of it.
  const start = statistics.data && (periodOf(statistics.data, span) ?? statistics.data).from;
  const query = byDates ? dates : start !== undefined && { from: start, to: latest };
  const attribution = useGet('/v1/indices/{id}/attribution', query && { path, query });
  return (
    <>
      <Panel
        title="Why it moved"
        actions={
          <>
            {byDates && <DateFilter name="from" label="From" />}
            {byDates && <DateFilter name="to" label="To" />}
            <SegmentFilter name="span" label="Span" choices={SPANS} fallback={fallback} />
          </>
        }
      >
        <Loaded query={statistics.error ? { ...statistics, data: undefined } : attribution}>
          {(loaded) => (
            <>
              <MoveSummary attribution={loaded} />
              <Muted>
                A contribution is the sum of a holding’s gains in index points, over the first
                level.
                {loaded.from < (backTestedThrough ?? latest) &&
                  ' This span includes back-tested history.'}
              </Muted>
            </>
          )}
        </Loaded>
      </Panel>
      {attribution.data && <ContributionsPanel attribution={attribution.data} />}
    </>
  );
}
