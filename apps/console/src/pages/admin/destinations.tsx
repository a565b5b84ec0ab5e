import { Group, Text } from '@mantine/core';
import { useState } from 'react';
import { api, dataOf, type Destination } from '../../api/client.js';
import { useAll, useGet } from '../../api/queries.js';
import { url } from '../../format/urls.js';
import {
  ActionButton,
  BoxesField,
  ChoiceField,
  DataTable,
  Field,
  FormDialog,
  type FormValues,
  Loaded,
  LongField,
  Muted,
  Panel,
  Status,
  TextLink,
} from '../../ui/index.js';
import {
  addressOf,
  CONNECTION_LABELS,
  ConnectionFields,
  connectionOf,
  TestConnection,
} from './connection.js';

const TYPE_LABELS = { ...CONNECTION_LABELS, email: 'Mail' };
const TYPES = Object.entries(TYPE_LABELS).map(([value, label]) => ({ value, label }));
const KINDS: Destination['kinds'] = ['levels', 'close', 'open', 'events', 'pro-forma'];
const FORMATS: Destination['formats'] = ['csv', 'json'];
const FORMAT_CHOICES = [
  { value: 'both', label: 'CSV and JSON' },
  ...FORMATS.map((value) => ({ value, label: value.toUpperCase() })),
];
const DEFAULT_PATTERN = '{index}/{date}/v{version}/{name}';

const typeOf = (values: FormValues) => values.text('type') as Destination['type'];

export function DestinationsTab() {
  const alerts = useAll('/v1/alerts', { query: { status: 'open' } }).data;
  const isFailing = (id: string) => alerts?.some(({ subject }) => subject === `destination:${id}`);
  const statusOf = ({ id, paused }: Destination) => {
    if (paused) return <Status of="paused" />;
    return isFailing(id) ? <Status of="failing" tone="bad" /> : <Status of="active" />;
  };
  return (
    <Panel flush title="Destinations" actions={<AddDestination />}>
      <Loaded query={useGet('/v1/destinations', {})}>
        {({ items }) => (
          <DataTable
            label="Destinations"
            rows={items}
            keyOf={({ id }) => id}
            empty="There is no destination. Add one to have each day's files sent to a folder, a server or by mail."
            columns={[
              {
                title: 'Name',
                cell: (each) => (
                  <>
                    <TextLink to={url`/admin/destinations/${each.id}`}>{each.name}</TextLink>
                    <Muted>{each.addresses?.join(', ') ?? addressOf(each)}</Muted>
                  </>
                ),
              },
              { title: 'Type', wide: true, cell: ({ type }) => TYPE_LABELS[type] },
              { title: 'Indices', wide: true, cell: ({ indices }) => indices.join(', ') || 'All' },
              { title: 'Subscriber', wide: true, cell: ({ subscriber }) => subscriber },
              { title: 'Status', cell: statusOf },
              { title: '', end: true, cell: (each) => <Actions destination={each} /> },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}

function AddDestination() {
  const add = (values: FormValues) =>
    api.POST('/v1/destinations', { body: { ...settingsOf(values), type: typeOf(values) } });
  return (
    <FormDialog
      look="small"
      size="lg"
      button="Add destination"
      title="Add a destination"
      action={add}
    >
      <Fields />
    </FormDialog>
  );
}

function targetOf(values: FormValues) {
  return values.has('addresses') ? { addresses: values.list('addresses') } : connectionOf(values);
}

function settingsOf(values: FormValues) {
  return {
    name: values.text('name'),
    ...targetOf(values),
    indices: values.list('indices'),
    kinds: KINDS.filter((kind) => values.all('kinds').includes(kind)),
    formats: FORMATS.filter((format) => format === values.text('format')),
    pattern: values.text('pattern'),
    subscriber: values.text('subscriber'),
  };
}

function Fields({ saved }: { saved?: Destination }) {
  const [type, setType] = useState<string>(saved?.type ?? 'folder');
  const test = (values: FormValues) => {
    const which = saved ? { id: saved.id } : { type: typeOf(values) };
    return dataOf(api.POST('/v1/destinations/test', { body: { ...targetOf(values), ...which } }));
  };
  return (
    <>
      <Field name="name" label="Name" defaultValue={saved?.name} />
      <ChoiceField
        name="type"
        label="Type"
        data={TYPES}
        value={type}
        disabled={saved !== undefined}
        onChange={(event) => setType(event.currentTarget.value)}
      />
      <ConnectionFields type={type} saved={saved} />
      {type === 'email' && (
        <LongField
          name="addresses"
          label="Addresses"
          description="Each gets a message of its own, with the files attached."
          defaultValue={saved?.addresses?.join('\n')}
        />
      )}
      <TestConnection key={type} test={test} />
      <ContentFields saved={saved} />
    </>
  );
}

function ContentFields({ saved }: { saved: Destination | undefined }) {
  return (
    <>
      <Field
        name="indices"
        label="Indices"
        optional
        description="Every live index if empty."
        defaultValue={saved?.indices.join(', ')}
      />
      <Field
        name="subscriber"
        label="Subscriber"
        optional
        type="email"
        description="Their email address. It then gets only what they are entitled to."
        defaultValue={saved?.subscriber ?? ''}
      />
      <BoxesField
        name="kinds"
        label="Files (all, if none is ticked)"
        choices={KINDS}
        ticked={saved?.kinds}
      />
      <ChoiceField
        name="format"
        label="Formats"
        data={FORMAT_CHOICES}
        defaultValue={saved?.formats.length === 1 ? saved.formats[0] : 'both'}
      />
      <Field
        name="pattern"
        label="File names"
        description="Also {yyyy}, {mm}, {dd}, {kind} and {format}."
        defaultValue={saved?.pattern ?? DEFAULT_PATTERN}
      />
    </>
  );
}

function Actions({ destination }: { destination: Destination }) {
  const { id, name, paused } = destination;
  const params = { path: { id } };
  return (
    <Group gap={6} justify="flex-end">
      <ActionButton
        look="row"
        action={() => api.PATCH('/v1/destinations/{id}', { params, body: { paused: !paused } })}
        done="The destination is saved."
      >
        {paused ? 'Resume' : 'Pause'}
      </ActionButton>
      <FormDialog
        look="row"
        size="lg"
        button="Edit"
        title="Edit the destination"
        submit="Save"
        done="The destination is saved."
        action={(values) =>
          api.PATCH('/v1/destinations/{id}', { params, body: settingsOf(values) })
        }
      >
        <Fields saved={destination} />
      </FormDialog>
      <FormDialog
        look="row"
        danger
        button="Remove"
        title="Remove the destination"
        done="The destination is removed."
        action={() => api.DELETE('/v1/destinations/{id}', { params })}
      >
        <Text size="sm">
          Nothing more is sent to {name}, and its delivery log is deleted. The files that it has
          stay there.
        </Text>
      </FormDialog>
    </Group>
  );
}
