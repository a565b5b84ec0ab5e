import { Box } from '@mantine/core';
import { useAll, usePages } from '../../api/queries.js';
import { STAFF, useHasRole } from '../../api/session.js';
import { capitalised } from '../../format/words.js';
import {
  DataTable,
  DateFilter,
  Loaded,
  Day,
  Figure,
  Muted,
  PagedTable,
  Panel,
  Percent,
  useFilterValue,
} from '../../ui/index.js';
import { HoldingSymbol } from '../performance/composition.js';
import { useIndex } from './context.js';

export function ChangesTab() {
  const { id } = useIndex();
  const isStaff = useHasRole(...STAFF);
  const params = {
    path: { id },
    query: { from: useFilterValue('from'), to: useFilterValue('to'), limit: 25, order: 'desc' },
  } as const;
  const divisors = useAll('/v1/indices/{id}/divisors', { path: { id } });
  const holdings = usePages('/v1/indices/{id}/holding-changes', params);
  return (
    <>
      {divisors.data?.length !== 0 && (
        <Panel flush title={isStaff ? 'Divisor history' : 'Adjustments'}>
          <Box px="md" pt="xs">
            <Muted>
              A dividend, a corporate action or a rebalance can change the holdings’ value with no
              move in the market.{' '}
              {isStaff ? 'The divisor offsets that' : 'The index is adjusted for that'}, so the
              level does not jump.
            </Muted>
          </Box>
          <Loaded query={divisors}>
            {(changes) => (
              <DataTable
                label={isStaff ? 'Divisor changes' : 'Adjustments'}
                rows={changes.toReversed()}
                pageSize={15}
                empty="There has been none."
                columns={[
                  { title: 'Date', cell: ({ date }) => <Day date={date} /> },
                  { title: 'At', wide: true, cell: ({ at }) => capitalised(at) },
                  { title: 'Cause', words: true, cell: ({ cause }) => cause },
                  isStaff && {
                    title: 'Before',
                    end: true,
                    wide: true,
                    cell: ({ divisorBefore }) => <Figure value={divisorBefore} places={8} />,
                  },
                  isStaff && {
                    title: 'After',
                    end: true,
                    cell: ({ divisor }) => <Figure value={divisor} places={8} />,
                  },
                ]}
              />
            )}
          </Loaded>
        </Panel>
      )}
      <Panel
        flush
        title="Changes of holdings"
        actions={
          <>
            <DateFilter name="from" label="From" />
            <DateFilter name="to" label="To" />
          </>
        }
      >
        <PagedTable
          label="Holding changes"
          query={holdings}
          empty="No change of holdings is recorded in this range."
          columns={[
            { title: 'Date', cell: ({ date }) => <Day date={date} /> },
            { title: 'Symbol', cell: ({ symbol }) => <HoldingSymbol symbol={symbol} /> },
            { title: 'Cause', words: true, cell: ({ cause }) => cause },
            {
              title: 'Units',
              end: true,
              wide: true,
              cell: ({ units }) => <Figure value={units} places={6} />,
            },
            { title: 'Weight', end: true, cell: ({ weight }) => <Percent value={weight} /> },
          ]}
        />
      </Panel>
    </>
  );
}
