import { Button } from '@mantine/core';
import { Link } from 'react-router';
import { useAll } from '../api/queries.js';
import { STAFF, useHasRole } from '../api/session.js';
import { matches, plural } from '../format/words.js';
import {
  DataTable,
  Loaded,
  OnlyFor,
  Page,
  Panel,
  SegmentFilter,
  Status,
  TextFilter,
  useFilter,
} from '../ui/index.js';
import { LEVEL_COLUMNS, NAME_COLUMNS } from './index-columns.js';

const STATUSES = { '': 'All', live: 'Live', draft: 'Draft', ceased: 'Ceased' };

export function IndicesPage() {
  const query = useAll('/v1/indices', {});
  const isStaff = useHasRole(...STAFF);
  const [search] = useFilter('search');
  const [status] = useFilter('status');
  const found = query.data?.filter(
    (index) =>
      [index.status, ''].includes(status) &&
      matches(search, index.id, index.name, index.engine, ...index.tickers),
  );
  return (
    <Page
      title="Indices"
      actions={
        <OnlyFor roles={['operator']}>
          <Button component={Link} to="/new">
            New index
          </Button>
        </OnlyFor>
      }
    >
      <Panel
        flush
        title={found ? plural(found.length, 'index', 'indices') : 'All indices'}
        actions={
          <>
            <TextFilter name="search" label="Find an index" />
            <OnlyFor roles={STAFF}>
              <SegmentFilter name="status" label="Status" choices={STATUSES} />
            </OnlyFor>
          </>
        }
      >
        <Loaded query={query}>
          {(all) => (
            <DataTable
              label="Indices"
              rows={found ?? []}
              empty={all.length > 0 ? 'No index matches.' : 'There are no indices yet.'}
              columns={[
                ...NAME_COLUMNS,
                isStaff && {
                  title: 'Engine',
                  wide: true,
                  cell: ({ engine }) => <span className="name">{engine}</span>,
                },
                { title: 'Status', cell: (index) => <Status of={index.status} /> },
                ...LEVEL_COLUMNS,
              ]}
            />
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}
