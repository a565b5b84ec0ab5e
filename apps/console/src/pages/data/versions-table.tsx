import type { ReactNode } from 'react';
import type { DataSource } from '../../api/client.js';
import { DataTable, Loaded } from '../../ui/index.js';
import type { Query } from '../../ui/query-state.js';
import { Source } from './source.js';

interface Props<Version> {
  query: Query<{ items: Version[] }>;
  valueOf: (version: Version) => ReactNode;
}

/** Each version of one value, with where it came from. */
export function VersionsTable<Version extends { source: DataSource }>({
  query,
  valueOf,
}: Props<Version>) {
  return (
    <Loaded query={query}>
      {({ items }) => (
        <DataTable
          label="Versions"
          rows={items}
          empty="There is no value."
          columns={[
            { title: 'Source', cell: ({ source }) => <Source source={source} /> },
            { title: 'Value', end: true, cell: valueOf },
          ]}
        />
      )}
    </Loaded>
  );
}
