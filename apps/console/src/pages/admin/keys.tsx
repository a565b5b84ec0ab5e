import { Text } from '@mantine/core';
import { useState } from 'react';
import { api, type ApiKey, dataOf } from '../../api/client.js';
import { useAll, usePages } from '../../api/queries.js';
import {
  ChoiceField,
  Field,
  FormDialog,
  type FormValues,
  Moment,
  Muted,
  PagedTable,
  Panel,
  Status,
} from '../../ui/index.js';
import { Secret } from './secret.js';

function stateOf({ revokedAt, expiresAt }: ApiKey) {
  if (revokedAt) return 'revoked';
  return expiresAt && Date.parse(expiresAt) <= Date.now() ? 'expired' : 'active';
}

export function KeysTab() {
  const users = useAll('/v1/users', {}).data ?? [];
  const [secret, setSecret] = useState<string>();
  async function make(values: FormValues) {
    const expires = values.optional('expiresAt');
    const body = {
      userId: values.text('userId'),
      name: values.optional('name'),
      expiresAt: expires && new Date(expires).toISOString(),
    };
    setSecret((await dataOf(api.POST('/v1/api-keys', { body }))).key);
  }
  return (
    <>
      {secret && <Secret title="The new key" secret={secret} />}
      <Panel
        flush
        title="API keys"
        actions={
          <FormDialog look="small" button="Make a key" title="Make an API key" action={make}>
            <ChoiceField
              name="userId"
              label="User"
              description="The key has this user's roles and entitlements."
              data={[
                '',
                ...users
                  .filter(({ disabled }) => !disabled)
                  .map(({ id, email }) => ({ value: id, label: email })),
              ]}
            />
            <Field name="name" label="Name" optional />
            <Field name="expiresAt" label="Expires" type="datetime-local" optional />
          </FormDialog>
        }
      >
        <PagedTable
          label="API keys"
          query={usePages('/v1/api-keys', {})}
          keyOf={({ id }) => id}
          empty="There are no keys."
          columns={[
            {
              title: 'Key',
              cell: ({ name, prefix }) => (
                <>
                  {name}
                  <Muted>{prefix}…</Muted>
                </>
              ),
            },
            { title: 'User', cell: ({ userId }) => users.find(({ id }) => id === userId)?.email },
            { title: 'Made', wide: true, cell: ({ createdAt }) => <Moment at={createdAt} /> },
            { title: 'Expires', wide: true, cell: ({ expiresAt }) => <Moment at={expiresAt} /> },
            { title: 'Status', cell: (key) => <Status of={stateOf(key)} /> },
            {
              title: '',
              end: true,
              cell: (key) =>
                stateOf(key) === 'active' && <Revoke id={key.id} prefix={key.prefix} />,
            },
          ]}
        />
      </Panel>
    </>
  );
}

function Revoke({ id, prefix }: { id: string; prefix: string }) {
  return (
    <FormDialog
      look="row"
      danger
      button="Revoke"
      title={`Revoke ${prefix}…`}
      done="The key is revoked."
      action={() => api.DELETE('/v1/api-keys/{id}', { params: { path: { id } } })}
    >
      <Text size="sm">Whatever uses this key is refused from now on. This cannot be undone.</Text>
    </FormDialog>
  );
}
