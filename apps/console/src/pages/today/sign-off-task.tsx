import { Button } from '@mantine/core';
import { Link } from 'react-router';
import type { SignOff } from '../../api/client.js';
import { useSession } from '../../api/session.js';
import { Status } from '../../ui/index.js';
import { signersOf } from '../sign-offs/words.js';
import { Task } from './task.js';

export function SignOffTask({ signOff }: { signOff: SignOff }) {
  const isMine = signOff.signers.includes(useSession().data?.email ?? '');
  return (
    <Task
      status={<Status of="open">Sign-off</Status>}
      title={signOff.summary}
      detail={`Asked by ${signOff.maker} · Waits for ${signersOf(signOff)}`}
    >
      <Button
        component={Link}
        to={`/sign-offs/${signOff.id}`}
        size="xs"
        variant={isMine ? 'filled' : 'default'}
      >
        {isMine ? 'Review' : 'See it'}
      </Button>
    </Task>
  );
}
