import { Text } from '@mantine/core';
import type { ApiKey } from '../../api/client.js';
import {
  type Column,
  Field,
  FormDialog,
  type FormValues,
  Moment,
  Muted,
  Status,
} from '../../ui/index.js';

// What a person's own keys and the admins' list of all keys have in common.

function stateOf({ revokedAt, expiresAt }: ApiKey) {
  if (revokedAt) return 'revoked';
  return expiresAt && Date.parse(expiresAt) <= Date.now() ? 'expired' : 'active';
}

export const NAME_COLUMN: Column<ApiKey> = {
  title: 'Key',
  cell: ({ name, prefix }) => (
    <>
      {name}
      <Muted>{prefix}…</Muted>
    </>
  ),
};

export const STATE_COLUMNS: Column<ApiKey>[] = [
  {
    title: 'Made',
    wide: true,
    cell: ({ createdAt, issuedBy }) => (
      <>
        <Moment at={createdAt} />
        <Muted>by {issuedBy}</Muted>
      </>
    ),
  },
  { title: 'Expires', wide: true, cell: ({ expiresAt }) => <Moment at={expiresAt} /> },
  { title: 'Status', cell: (key) => <Status of={stateOf(key)} /> },
];

export function revocationColumn(revoke: (id: string) => Promise<unknown>): Column<ApiKey> {
  return {
    title: '',
    end: true,
    cell: (key) =>
      stateOf(key) === 'active' && (
        <FormDialog
          look="row"
          danger
          button="Revoke"
          title={`Revoke ${key.prefix}…`}
          done="The key is revoked."
          action={() => revoke(key.id)}
        >
          <Text size="sm">
            Whatever uses this key is refused from now on. This cannot be undone.
          </Text>
        </FormDialog>
      ),
  };
}

export function KeyFields() {
  return (
    <>
      <Field name="name" label="Name" optional />
      <Field name="expiresAt" label="Expires" type="datetime-local" optional />
    </>
  );
}

export function keySettingsOf(values: FormValues) {
  const expires = values.optional('expiresAt');
  return { name: values.optional('name'), expiresAt: expires && new Date(expires).toISOString() };
}
