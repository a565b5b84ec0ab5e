import { Text } from '@mantine/core';
import { queryClient, SESSION_KEY } from '../../api/queries.js';
import { signOut } from '../../api/session.js';
import { CodeSetUp } from '../../pages/account/code-set-up.js';
import { ActionButton } from '../../ui/index.js';
import { Doorway } from './doorway.js';

export function RequiredCodes() {
  return (
    <Doorway
      title="Set up one-time codes"
      footer={
        <ActionButton action={signOut} done="You are signed out.">
          Sign out
        </ActionButton>
      }
    >
      <Text size="sm">Your role needs a code from an authenticator app at each sign-in.</Text>
      <CodeSetUp onDone={() => void queryClient.invalidateQueries({ queryKey: SESSION_KEY })} />
    </Doorway>
  );
}
