import { Button } from '@mantine/core';
import { Link } from 'react-router';
import { plural } from '../../format/words.js';
import { Status } from '../../ui/index.js';
import { Task } from './task.js';

const MAX_NAMED = 5;

/** One task for them all, since a family of indices falls due together. */
export function DueReviews({ ids }: { ids: readonly string[] }) {
  const more = ids.length > MAX_NAMED ? ` and ${ids.length - MAX_NAMED} more` : '';
  return (
    <Task
      status={<Status of="due" />}
      title={`${plural(ids.length, 'methodology review')} to hold`}
      detail={ids.slice(0, MAX_NAMED).join(', ') + more}
    >
      <Button component={Link} to="/committee/reviews" size="xs" variant="default">
        Open the reviews
      </Button>
    </Task>
  );
}
