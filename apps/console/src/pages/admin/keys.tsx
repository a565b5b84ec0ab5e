import { useState } from 'react';
import { api, dataOf } from '../../api/client.js';
import { useAll, usePages } from '../../api/queries.js';
import { useHasRole } from '../../api/session.js';
import { ChoiceField, FormDialog, type FormValues, PagedTable, Panel } from '../../ui/index.js';
import {
  KeyFields,
  keySettingsOf,
  NAME_COLUMN,
  revocationColumn,
  STATE_COLUMNS,
} from '../account/key-parts.js';
import { Secret } from './secret.js';

const revoke = (id: string) => api.DELETE('/v1/api-keys/{id}', { params: { path: { id } } });

export function KeysTab() {
  const isAdmin = useHasRole('admin');
  const users = useAll('/v1/users', {}).data ?? [];
  const holders = users
    .filter(({ disabled }) => !disabled)
    .map(({ id, email }) => ({ value: id, label: email }));
  const [secret, setSecret] = useState<string>();
  async function make(values: FormValues) {
    const body = { userId: values.text('userId'), ...keySettingsOf(values) };
    setSecret((await dataOf(api.POST('/v1/api-keys', { body }))).key);
  }
  return (
    <>
      {secret && <Secret title="The new key" secret={secret} />}
      <Panel
        flush
        title="API keys"
        actions={
          isAdmin && (
            <FormDialog look="small" button="Make a key" title="Make an API key" action={make}>
              <ChoiceField
                name="userId"
                label="User"
                description="The key has this user's roles and entitlements. People can also make their own, on their account page."
                data={['', ...holders]}
              />
              <KeyFields />
            </FormDialog>
          )
        }
      >
        <PagedTable
          label="API keys"
          query={usePages('/v1/api-keys', {})}
          keyOf={({ id }) => id}
          empty="There are no keys."
          columns={[
            NAME_COLUMN,
            { title: 'User', cell: ({ userId }) => users.find(({ id }) => id === userId)?.email },
            ...STATE_COLUMNS,
            isAdmin && revocationColumn(revoke),
          ]}
        />
      </Panel>
    </>
  );
}
