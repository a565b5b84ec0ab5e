import { Checkbox, Group, Text } from '@mantine/core';
import { useState } from 'react';
import { api, dataOf, type Webhook } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { url } from '../../format/urls.js';
import {
  BoxesField,
  DataTable,
  Field,
  FormDialog,
  type FormValues,
  Loaded,
  Muted,
  Panel,
  Status,
  TextLink,
} from '../../ui/index.js';
import { Secret } from './secret.js';

const TYPES: Webhook['types'] = ['publication', 'restatement', 'announcement'];
const NOTICES: Webhook['notices'] = ['alert', 'hold', 'sign-off', 'delivery', 'vote', 'review'];

export function WebhooksTab() {
  const [secret, setSecret] = useState<string>();
  const add = async (values: FormValues) =>
    setSecret((await dataOf(api.POST('/v1/webhooks', { body: settingsOf(values) }))).secret);
  return (
    <>
      {secret && <Secret title="The signing secret" secret={secret} />}
      <Panel
        flush
        title="Webhooks"
        actions={
          <FormDialog look="small" button="Add webhook" title="Add a webhook" action={add}>
            <Fields />
          </FormDialog>
        }
      >
        <Loaded query={useGet('/v1/webhooks', {})}>
          {({ items }) => (
            <DataTable
              label="Webhooks"
              rows={items}
              keyOf={({ id }) => id}
              empty="There is no webhook."
              columns={[
                {
                  title: 'Address',
                  cell: (each) => (
                    <>
                      <TextLink to={url`/admin/webhooks/${each.id}`}>{each.url}</TextLink>
                      <Muted>{each.description}</Muted>
                    </>
                  ),
                },
                {
                  title: 'Events',
                  wide: true,
                  cell: ({ types, notices }) => [...types, ...notices].join(', ') || 'All',
                },
                {
                  title: 'Indices',
                  wide: true,
                  cell: ({ indices }) => indices.join(', ') || 'All',
                },
                {
                  title: 'Status',
                  cell: ({ paused }) => <Status of={paused ? 'paused' : 'active'} />,
                },
                {
                  title: '',
                  end: true,
                  cell: (webhook) => <Actions webhook={webhook} onSecret={setSecret} />,
                },
              ]}
            />
          )}
        </Loaded>
      </Panel>
    </>
  );
}

function settingsOf(values: FormValues) {
  return {
    url: values.text('url'),
    description: values.text('description'),
    indices: values.list('indices'),
    types: TYPES.filter((type) => values.all('types').includes(type)),
    notices: NOTICES.filter((topic) => values.all('notices').includes(topic)),
    paused: values.has('paused'),
  };
}

function Fields({ webhook }: { webhook?: Webhook }) {
  return (
    <>
      <Field
        name="url"
        label="Address"
        type="url"
        defaultValue={webhook?.url}
        placeholder="https://"
      />
      <Field name="description" label="Description" optional defaultValue={webhook?.description} />
      <BoxesField
        name="types"
        label="Events (all, if none is ticked)"
        choices={TYPES}
        ticked={webhook?.types}
      />
      <BoxesField
        name="notices"
        label="Or, in place of events, the staff's notices"
        choices={NOTICES}
        ticked={webhook?.notices}
      />
      <Field
        name="indices"
        label="Indices"
        optional
        defaultValue={webhook?.indices.join(', ')}
        description="Every live index if empty."
      />
      <Checkbox name="paused" label="Paused" defaultChecked={webhook?.paused} />
    </>
  );
}

function Actions({ webhook, onSecret }: { webhook: Webhook; onSecret: (secret: string) => void }) {
  const params = { path: { id: webhook.id } };
  const rotate = async () =>
    onSecret((await dataOf(api.POST('/v1/webhooks/{id}/secret', { params }))).secret);
  return (
    <Group gap={6} justify="flex-end" wrap="nowrap">
      <FormDialog
        look="row"
        button="Edit"
        title="Edit the webhook"
        submit="Save"
        done="The webhook is saved."
        action={(values) => api.PATCH('/v1/webhooks/{id}', { params, body: settingsOf(values) })}
      >
        <Fields webhook={webhook} />
      </FormDialog>
      <FormDialog look="row" button="New secret" title="Replace the secret" action={rotate}>
        <Text size="sm">Events to {webhook.url} are signed with the new secret from now on.</Text>
      </FormDialog>
      <FormDialog
        look="row"
        danger
        button="Remove"
        title="Remove the webhook"
        done="The webhook is removed."
        action={() => api.DELETE('/v1/webhooks/{id}', { params })}
      >
        <Text size="sm">
          Nothing more is sent to {webhook.url}, and its delivery log is deleted.
        </Text>
      </FormDialog>
    </Group>
  );
}
