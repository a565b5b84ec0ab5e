import { Group, Text } from '@mantine/core';
import { api, type HeldValue } from '../../api/client.js';
import { usePages } from '../../api/queries.js';
import { Day, Figure, PagedTable, Panel, Status, SymbolLink } from '../../ui/index.js';
import { EntryDialog } from './entry-dialog.js';
import { ValueEntry } from './value-entry.js';
import { Source } from './source.js';

export function HeldActions({ held: { id, symbol, date, value, cause } }: { held: HeldValue }) {
  const params = { path: { id } };
  return (
    <Group gap="xs" wrap="nowrap">
      <EntryDialog
        button="Release"
        title={`Release ${symbol} at ${value} on ${date}`}
        send={(body) => api.POST('/v1/held-values/{id}/release', { params, body })}
      >
        <Text size="sm">
          It was held because: {cause}. Release it only if the value is right. Indices then use it.
        </Text>
      </EntryDialog>
      <ValueEntry button="Correct" symbol={symbol} field="close" date={date} />
      <EntryDialog
        danger
        button="Reject"
        title={`Reject ${symbol} at ${value} on ${date}`}
        send={(body) => api.POST('/v1/held-values/{id}/rejection', { params, body })}
      >
        <Text size="sm">
          No index will use this value. Those that need it wait for another, or for a carry.
        </Text>
      </EntryDialog>
    </Group>
  );
}

export function HeldTab() {
  return (
    <Panel flush title="Closes kept from live indices">
      <PagedTable
        label="Held values"
        query={usePages('/v1/held-values', {})}
        keyOf={({ id }) => id}
        empty="No value has been held."
        columns={[
          { title: 'Symbol', cell: ({ symbol }) => <SymbolLink symbol={symbol} /> },
          { title: 'Date', cell: ({ date }) => <Day date={date} /> },
          { title: 'Close', end: true, cell: ({ value }) => <Figure value={value} /> },
          { title: 'Why', wide: true, cell: ({ cause }) => cause },
          {
            title: 'Status',
            cell: ({ status }) => <Status of={status === 'open' ? 'held' : status} />,
          },
          {
            title: 'Decision',
            cell: (held) =>
              held.settledBy ? <Source source={held.settledBy} /> : <HeldActions held={held} />,
          },
        ]}
      />
    </Panel>
  );
}
