import { usePages } from '../../api/queries.js';
import {
  Day,
  Figure,
  PagedTable,
  Panel,
  SymbolLink,
  TextFilter,
  useFilterValue,
} from '../../ui/index.js';

export function SymbolsTab() {
  const search = useFilterValue('search');
  return (
    <Panel
      flush
      title="Series"
      actions={<TextFilter name="search" label="Find a symbol or name" />}
    >
      <PagedTable
        label="Series"
        query={usePages('/v1/instruments', { query: { search } })}
        empty={search ? 'No series matches.' : 'No data has been imported yet.'}
        columns={[
          { title: 'Symbol', cell: ({ symbol }) => <SymbolLink symbol={symbol} /> },
          { title: 'Name', cell: ({ name }) => name },
          { title: 'Type', wide: true, cell: ({ type }) => type },
          { title: 'Currency', wide: true, cell: ({ currency }) => currency },
          {
            title: 'Latest',
            end: true,
            wide: true,
            cell: ({ lastDate }) => <Day date={lastDate} />,
          },
          { title: 'Close', end: true, cell: ({ lastClose }) => <Figure value={lastClose} /> },
        ]}
      />
    </Panel>
  );
}
