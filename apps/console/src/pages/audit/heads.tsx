import { Text } from '@mantine/core';
import { api } from '../../api/client.js';
import { usePages } from '../../api/queries.js';
import { Dialog, Facts, FormDialog, Moment, OnlyFor, PagedTable, Panel } from '../../ui/index.js';

const SHOWN_DIGITS = 16;

export function SignedHeadsTab() {
  return (
    <Panel
      flush
      title="Signed heads"
      actions={
        <OnlyFor roles={['admin']}>
          <ReplaceKey />
        </OnlyFor>
      }
    >
      <Text size="sm" c="dimmed" p="md">
        Each day the hash of the latest entry is signed, and goes to every client in the feed. Given
        such a hash, <span className="name">indexdesk verify --head</span> shows whether the log has
        since been cut or rewritten.
      </Text>
      <PagedTable
        label="Signed heads"
        query={usePages('/v1/audit/heads', { query: { limit: 50 } })}
        keyOf={({ signature }) => signature}
        empty="None yet. A worker signs the first when it starts."
        columns={[
          { title: 'Signed', cell: ({ signedAt }) => <Moment at={signedAt} /> },
          {
            title: 'Hash',
            wide: true,
            cell: ({ hash }) => <span className="name">{hash.slice(0, SHOWN_DIGITS)}…</span>,
          },
          {
            title: '',
            end: true,
            cell: ({ hash, signedAt, publicKey, signature }) => (
              <Dialog look="row" button="Details" title="A signed head" size="lg">
                {() => (
                  <Facts
                    items={{
                      Hash: hash,
                      Signed: signedAt,
                      'Public key': publicKey,
                      Signature: signature,
                    }}
                  />
                )}
              </Dialog>
            ),
          },
        ]}
      />
    </Panel>
  );
}

function ReplaceKey() {
  return (
    <FormDialog
      danger
      button="Replace the key"
      title="Replace the signing key"
      done="The key is replaced, and the head is signed with the new one."
      action={() => api.POST('/v1/audit/signing-key')}
    >
      <Text size="sm">
        Do this if the key may be known to others, or can no longer be decrypted. Clients will see a
        new public key in the feed, so tell them first. Earlier heads stay valid.
      </Text>
    </FormDialog>
  );
}
