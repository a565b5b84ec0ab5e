import { useState } from 'react';
import { api, dataOf } from '../../api/client.js';
import { usePages } from '../../api/queries.js';
import { FormDialog, type FormValues, PagedTable, Panel } from '../../ui/index.js';
import { Secret } from '../admin/secret.js';
import {
  KeyFields,
  keySettingsOf,
  NAME_COLUMN,
  revocationColumn,
  STATE_COLUMNS,
} from './key-parts.js';

const revoke = (id: string) => api.DELETE('/v1/session/keys/{id}', { params: { path: { id } } });

export function OwnKeys() {
  const [secret, setSecret] = useState<string>();
  async function make(values: FormValues) {
    setSecret((await dataOf(api.POST('/v1/session/keys', { body: keySettingsOf(values) }))).key);
  }
  return (
    <>
      {secret && <Secret title="Your new key" secret={secret} />}
      <Panel
        flush
        title="Your API keys"
        actions={
          <FormDialog look="small" button="Make a key" title="Make an API key" action={make}>
            <KeyFields />
          </FormDialog>
        }
      >
        <PagedTable
          label="Your API keys"
          query={usePages('/v1/session/keys', {})}
          keyOf={({ id }) => id}
          empty="You have no keys. A key lets a program use the API with your roles and entitlements."
          columns={[NAME_COLUMN, ...STATE_COLUMNS, revocationColumn(revoke)]}
        />
      </Panel>
    </>
  );
}
