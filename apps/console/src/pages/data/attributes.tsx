import { Group } from '@mantine/core';
import { api } from '../../api/client.js';
import { useGet, usePages } from '../../api/queries.js';
import { Day, Dialog, Field, PagedTable, Panel } from '../../ui/index.js';
import { EntryDialog } from './entry-dialog.js';
import { Source } from './source.js';
import { VersionsTable } from './versions-table.js';

interface Key {
  symbol: string;
  attribute: string;
  date: string;
}

const nameOf = ({ symbol, attribute, date }: Key) => `${attribute} of ${symbol} from ${date}`;

export function Attributes({ symbol }: { symbol: string }) {
  const query = usePages('/v1/attributes/{symbol}', { path: { symbol }, query: { limit: 20 } });
  return (
    <Panel flush title="Attributes" actions={<AttributeEntry symbol={symbol} />}>
      <PagedTable
        label="Attributes"
        query={query}
        keyOf={nameOf}
        empty="There are no dated attributes, such as a score or a sector."
        columns={[
          { title: 'From', cell: ({ date }) => <Day date={date} /> },
          { title: 'Attribute', cell: ({ attribute }) => attribute },
          { title: 'Value', cell: ({ value }) => value },
          { title: 'Source', wide: true, cell: ({ source }) => <Source source={source} /> },
          {
            title: '',
            end: true,
            cell: ({ attribute, date }) => (
              <Dialog
                look="row"
                size="lg"
                button="History"
                title={`The ${nameOf({ symbol, attribute, date })}`}
              >
                {() => <Versions path={{ symbol, attribute, date }} />}
              </Dialog>
            ),
          },
        ]}
      />
    </Panel>
  );
}

function Versions({ path }: { path: Key }) {
  return (
    <>
      <VersionsTable
        query={useGet('/v1/attributes/{symbol}/{attribute}/{date}/versions', { path })}
        valueOf={({ value, isWithdrawn }) => (isWithdrawn ? 'Withdrawn' : value)}
      />
      <Group justify="flex-end" gap="xs" mt="md">
        <AttributeEntry symbol={path.symbol} corrected={path} />
        <EntryDialog
          danger
          button="Withdraw"
          title={`Withdraw the ${nameOf(path)}`}
          send={(body) =>
            api.POST('/v1/attributes/{symbol}/{attribute}/{date}/withdrawal', {
              params: { path },
              body,
            })
          }
        />
      </Group>
    </>
  );
}

function AttributeEntry({ symbol, corrected }: { symbol: string; corrected?: Key }) {
  return (
    <EntryDialog
      button={corrected ? 'Correct' : 'Enter an attribute'}
      submit="Record the attribute"
      title={corrected ? `The ${nameOf(corrected)}` : `An attribute of ${symbol}`}
      send={(entry, values) =>
        api.PUT('/v1/attributes/{symbol}/{attribute}/{date}', {
          params: {
            path: corrected ?? {
              symbol,
              attribute: values.text('attribute'),
              date: values.text('date'),
            },
          },
          body: { ...entry, value: values.text('value') },
        })
      }
    >
      {!corrected && <Field name="attribute" label="Attribute" />}
      {!corrected && <Field name="date" label="From" type="date" />}
      <Field name="value" label="Value" />
    </EntryDialog>
  );
}
