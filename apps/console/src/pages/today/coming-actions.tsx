import { Group } from '@mantine/core';
import type { ComingAction } from '../../api/client.js';
import { useCountedPages } from '../../api/queries.js';
import { url } from '../../format/urls.js';
import { wordsOf } from '../../format/words.js';
import {
  Day,
  IndexLink,
  PagedTable,
  Panel,
  SegmentFilter,
  SymbolLink,
  TextLink,
  useFilter,
} from '../../ui/index.js';
import { describeTerms } from '../data/action-fields.js';

const REFRESH_MS = 60_000;
const PAGE_SIZE = 8;
const NAMED_INDICES = 6;
const SPANS = { 7: 'Week', 30: 'Month', 92: 'Quarter' };
const USUAL_SPAN = '30';

export function ComingActions() {
  const [span] = useFilter('actions', USUAL_SPAN);
  const days = Number(span in SPANS ? span : USUAL_SPAN);
  const { total, query } = useCountedPages(
    '/v1/coming-actions',
    { query: { days, limit: PAGE_SIZE } },
    REFRESH_MS,
  );
  return (
    <Panel
      flush
      title={total ? `Coming corporate actions (${total})` : 'Coming corporate actions'}
      actions={
        <SegmentFilter name="actions" label="Within" choices={SPANS} fallback={USUAL_SPAN} />
      }
    >
      <PagedTable
        label="Coming corporate actions"
        query={query}
        keyOf={({ id }) => id}
        empty={`No corporate action on record touches a live index in the next ${days} days.`}
        columns={[
          { title: 'Ex-date', cell: ({ exDate }) => <Day date={exDate} /> },
          { title: 'Symbol', cell: ({ symbol }) => <SymbolLink symbol={symbol} /> },
          { title: 'Action', cell: ({ type }) => wordsOf(type) },
          { title: 'Terms', end: true, wide: true, cell: describeTerms },
          { title: 'Touches', cell: (action) => <Touched action={action} /> },
        ]}
      />
    </Panel>
  );
}

function Touched({ action: { symbol, indices, indexCount } }: { action: ComingAction }) {
  const rest = indexCount - NAMED_INDICES;
  return (
    <Group gap="0 0.75rem">
      {indices.slice(0, NAMED_INDICES).map((id) => (
        <IndexLink key={id} id={id} />
      ))}
      {rest > 0 && (
        <TextLink to={url`/data/series/${symbol}`}>and {rest.toLocaleString('en')} more</TextLink>
      )}
    </Group>
  );
}
