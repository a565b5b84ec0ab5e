import { Group, Text } from '@mantine/core';
import { api, dataOf, type Source } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { useHasRole } from '../../api/session.js';
import {
  ActionButton,
  DataTable,
  FormDialog,
  Loaded,
  Moment,
  Muted,
  Panel,
  Status,
} from '../../ui/index.js';
import { addressOf, TestConnection } from '../admin/connection.js';
import { REFRESH_MS, SourceFiles } from './source-files.js';
import { newSourceOf, settingsOf, SOURCE_LABELS, SourceFields } from './source-form.js';

export function SourcesTab() {
  const isAdmin = useHasRole('admin');
  const sources = useGet('/v1/sources', isAdmin && {}, { refreshMs: REFRESH_MS });
  return (
    <>
      {isAdmin && <Loaded query={sources}>{({ items }) => <Sources sources={items} />}</Loaded>}
      <SourceFiles />
    </>
  );
}

function Sources({ sources }: { sources: Source[] }) {
  const nameOf = (id: string) => sources.find((source) => source.id === id)?.name;
  return (
    <Panel flush title="Sources" actions={<AddSource others={sources} />}>
      <DataTable
        label="Sources"
        rows={sources}
        keyOf={({ id }) => id}
        empty="There is no source. Add one to have files imported as they come."
        columns={[
          {
            title: 'Name',
            cell: ({ name, type, checks }) => (
              <>
                {name}
                <Muted>
                  {SOURCE_LABELS[type]}
                  {checks && `, a check on ${nameOf(checks)}`}
                </Muted>
              </>
            ),
          },
          {
            title: 'Files',
            wide: true,
            cell: (source) => (
              <>
                {source.url ?? source.pattern}
                {!source.url && <Muted>{addressOf(source)}</Muted>}
              </>
            ),
          },
          {
            title: 'Last poll',
            wide: true,
            cell: ({ polledAt }) => (polledAt ? <Moment at={polledAt} /> : 'Not yet'),
          },
          {
            title: 'Status',
            cell: ({ paused, error }) => (
              <>
                <Status of={paused ? 'paused' : error ? 'failed' : 'active'} />
                {!paused && error && <Muted>{error}</Muted>}
              </>
            ),
          },
          { title: '', end: true, cell: (source) => <Actions source={source} /> },
        ]}
      />
    </Panel>
  );
}

function AddSource({ others }: { others: Source[] }) {
  return (
    <FormDialog
      look="small"
      size="lg"
      button="Add source"
      title="Add a source"
      done="The source is added."
      action={(values) => api.POST('/v1/sources', { body: newSourceOf(values) })}
    >
      <SourceFields others={others}>
        <TestConnection
          test={(values) => dataOf(api.POST('/v1/sources/test', { body: newSourceOf(values) }))}
        />
      </SourceFields>
    </FormDialog>
  );
}

function Actions({ source }: { source: Source }) {
  const params = { path: { id: source.id } };
  return (
    <Group gap={6} justify="flex-end">
      {!source.paused && (
        <ActionButton
          look="row"
          done={`${source.name} is being polled.`}
          action={() => api.POST('/v1/sources/{id}/poll', { params })}
        >
          Poll now
        </ActionButton>
      )}
      <FormDialog
        look="row"
        size="lg"
        button="Edit"
        title="Edit the source"
        submit="Save"
        done="The source is saved."
        action={(values) => api.PATCH('/v1/sources/{id}', { params, body: settingsOf(values) })}
      >
        <SourceFields saved={source}>
          <TestConnection
            test={(values) =>
              dataOf(api.POST('/v1/sources/{id}/test', { params, body: settingsOf(values) }))
            }
          />
        </SourceFields>
      </FormDialog>
      <FormDialog
        look="row"
        danger
        button="Remove"
        title="Remove the source"
        done="The source is removed."
        action={() => api.DELETE('/v1/sources/{id}', { params })}
      >
        <Text size="sm">
          Nothing more is fetched from {source.name}. Its imports stay, and the log of its files is
          deleted, with any that wait.
        </Text>
      </FormDialog>
    </Group>
  );
}
