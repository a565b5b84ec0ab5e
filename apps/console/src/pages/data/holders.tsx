import type { Holder } from '../../api/client.js';
import { useCountedPages } from '../../api/queries.js';
import { formatPercent } from '../../format/decimals.js';
import { plural } from '../../format/words.js';
import { Day, IndexLink, PagedTable, Panel, Percent } from '../../ui/index.js';

const PAGE_SIZE = 10;

export function Holders({ symbol }: { symbol: string }) {
  const { total, query } = useCountedPages('/v1/instruments/{symbol}/holders', {
    path: { symbol },
    query: { limit: PAGE_SIZE },
  });
  return (
    <Panel flush title={total ? `Held by ${plural(total, 'index', 'indices')}` : 'Held by'}>
      <PagedTable
        label="Holders"
        query={query}
        empty={`No live index holds ${symbol}.`}
        columns={[
          { title: 'Index', cell: ({ index }) => <IndexLink id={index} /> },
          { title: 'Name', wide: true, cell: ({ name }) => name },
          (query.data ?? []).some(({ proForma }) => proForma) && {
            title: 'Next rebalance',
            cell: comingChangeOf,
          },
          { title: 'On', end: true, wide: true, cell: ({ date }) => <Day date={date} /> },
          { title: 'Weight', end: true, cell: ({ weight }) => <Percent value={weight} /> },
        ]}
      />
    </Panel>
  );
}

function comingChangeOf({ weight, proForma }: Holder): string {
  if (!proForma) return '';
  if (proForma.weight === null) return `Leaves on ${proForma.effective}`;
  const verb = weight === null ? 'Joins at' : 'Goes to';
  return `${verb} ${formatPercent(proForma.weight)} on ${proForma.effective}`;
}
