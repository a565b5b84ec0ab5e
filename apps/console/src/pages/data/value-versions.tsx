import { Group } from '@mantine/core';
import { api } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { Figure } from '../../ui/index.js';
import { EntryDialog } from './entry-dialog.js';
import { type SeriesField, ValueEntry } from './value-entry.js';
import { VersionsTable } from './versions-table.js';

export function ValueVersions({
  path,
}: {
  path: { symbol: string; field: SeriesField; date: string };
}) {
  return (
    <>
      <VersionsTable
        query={useGet('/v1/series/{symbol}/{field}/{date}/versions', { path })}
        valueOf={({ value }) => (value === null ? 'Withdrawn' : <Figure value={value} />)}
      />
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
