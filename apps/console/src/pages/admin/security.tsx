import { SimpleGrid } from '@mantine/core';
import { useGet } from '../../api/queries.js';
import { Facts, Loaded, Muted, Panel, Warnings } from '../../ui/index.js';

export function SecurityTab() {
  return (
    <Loaded query={useGet('/v1/settings/security', {})}>
      {({ codeRoles, mailsLinks, issuer, encryption }) => (
        <>
          <SimpleGrid cols={{ base: 1, md: 2 }}>
            <Panel title="Sign-in">
              <Facts
                items={{
                  'One-time codes':
                    codeRoles.length > 0 ? `Required of ${codeRoles.join(', ')}` : 'Optional',
                  'Single sign-on': issuer ?? 'Not set up',
                  'Invitations and resets': mailsLinks ? 'Mailed' : 'Passed on by an admin',
                }}
              />
            </Panel>
            <Panel title="Stored credentials">
              <Facts
                items={{
                  'Encryption key': encryption.keyId ?? 'None',
                  Encrypted: encryption.encrypted,
                  'Not encrypted': encryption.unencrypted,
                  Unreadable: encryption.unreadable,
                }}
              />
            </Panel>
          </SimpleGrid>
          <Muted>These follow from the settings of the server, and are changed there.</Muted>
        </>
      )}
    </Loaded>
  );
}

export function EncryptionWarnings() {
  return (
    <Warnings warnings={useGet('/v1/settings/security', {}).data?.encryption.warnings ?? []} />
  );
}
