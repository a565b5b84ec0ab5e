import { Group } from '@mantine/core';
import { api } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { DataTable, Figure, Loaded } from '../../ui/index.js';
import { EntryDialog } from './entry-dialog.js';
import { Source } from './source.js';
import { type SeriesField, ValueEntry } from './value-entry.js';

export function ValueVersions({
  path,
}: {
  path: { symbol: string; field: SeriesField; date: string };
}) {
  return (
    <>
      <Loaded query={useGet('/v1/series/{symbol}/{field}/{date}/versions', { path })}>
        {({ items }) => (
          <DataTable
            label="Versions"
            rows={items}
            empty="There is no value."
            columns={[
              { title: 'Source', cell: ({ source }) => <Source source={source} /> },
              {
                title: 'Value',
                end: true,
                cell: ({ value }) => (value === null ? 'Withdrawn' : <Figure value={value} />),
              },
            ]}
          />
        )}
      </Loaded>
      <Group justify="flex-end" gap="xs" mt="md">
        <ValueEntry button="Correct" {...path} />
        <EntryDialog
          danger
          button="Withdraw"
          title={`Withdraw the ${path.field} of ${path.symbol} on ${path.date}`}
          send={(body) =>
            api.POST('/v1/series/{symbol}/{field}/{date}/withdrawal', { params: { path }, body })
          }
        />
      </Group>
    </>
  );
}
