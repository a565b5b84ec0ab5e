import { Anchor, Group, Text } from '@mantine/core';
import { api, type SourceFile } from '../../api/client.js';
import { usePages } from '../../api/queries.js';
import { capitalised } from '../../format/words.js';
import {
  ActionButton,
  FormDialog,
  Moment,
  Muted,
  OnlyFor,
  PagedTable,
  Panel,
  ReasonField,
  SegmentFilter,
  Status,
  TextLink,
  type Tone,
  useFilterValue,
} from '../../ui/index.js';
import { EntryDialog } from '../data/entry-dialog.js';

export const REFRESH_MS = 5000;

const TONES: Partial<Record<SourceFile['status'], Tone>> = {
  fetched: 'info',
  imported: 'good',
  compared: 'good',
  waiting: 'warning',
  'sign-off': 'warning',
  disputed: 'warning',
  refused: 'bad',
};

export function SourceFiles() {
  const status = useFilterValue('status') === 'open' ? 'open' : undefined;
  const choices = { '': 'All', open: 'Need a person' };
  return (
    <Panel
      flush
      title="Fetched files"
      actions={<SegmentFilter name="status" label="Status" choices={choices} />}
    >
      <PagedTable
        label="Fetched files"
        query={usePages('/v1/source-files', { query: { status, limit: 50 } }, REFRESH_MS)}
        keyOf={({ id }) => id}
        empty={status ? 'No file needs a person.' : 'No source has brought a file yet.'}
        columns={[
          { title: 'File', cell: (file) => <FileName file={file} /> },
          { title: 'Fetched', wide: true, cell: ({ fetchedAt }) => <Moment at={fetchedAt} /> },
          { title: 'Result', words: true, cell: (file) => <Result file={file} /> },
          { title: '', end: true, cell: (file) => <FileActions file={file} /> },
        ]}
      />
    </Panel>
  );
}

function FileName({ file: { id, name, sha256, source } }: { file: SourceFile }) {
  return (
    <>
      {sha256 ? (
        <Anchor href={`/v1/source-files/${id}/file`} download>
          {name}
        </Anchor>
      ) : (
        name
      )}
      <Muted>{source.name}</Muted>
    </>
  );
}

function Result({ file }: { file: SourceFile }) {
  const { status, message, signOff } = file;
  return (
    <>
      <Group gap="xs">
        <Status of={status} tone={TONES[status]} />
        {file.import && (
          <TextLink to={`/data/imports/${file.import}`}>Import {file.import}</TextLink>
        )}
        {signOff && <TextLink to={`/sign-offs/${signOff}`}>Sign-off {signOff}</TextLink>}
      </Group>
      {message && (
        <Text c="dimmed" size="xs" style={{ whiteSpace: 'pre-line' }}>
          {message.startsWith(file.name) ? message : capitalised(message)}
        </Text>
      )}
    </>
  );
}

function FileActions({ file: { id, name, status, message } }: { file: SourceFile }) {
  const params = { path: { id } };
  if (!['waiting', 'refused', 'disputed'].includes(status)) return null;
  return (
    <OnlyFor roles={['operator']}>
      <Group gap={6} justify="flex-end">
        {status === 'waiting' && (
          <EntryDialog
            look="row"
            button="Import"
            title={`Import ${name}`}
            done={`${name} is imported.`}
            send={(body) => api.POST('/v1/source-files/{id}/import', { params, body })}
          >
            <Text size="sm">{capitalised(message ?? '')}</Text>
          </EntryDialog>
        )}
        {status === 'refused' && (
          <ActionButton
            look="row"
            done={`${name} is being tried again.`}
            action={() => api.POST('/v1/source-files/{id}/retry', { params })}
          >
            Try again
          </ActionButton>
        )}
        <FormDialog
          look="row"
          danger
          button="Dismiss"
          title={`Dismiss ${name}`}
          done={`${name} is dismissed.`}
          action={(values) =>
            api.POST('/v1/source-files/{id}/dismissal', {
              params,
              body: { reason: values.text('reason') },
            })
          }
        >
          <Text size="sm">Nothing more is done with this version of the file.</Text>
          <ReasonField />
        </FormDialog>
      </Group>
    </OnlyFor>
  );
}
