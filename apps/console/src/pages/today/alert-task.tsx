import { Button } from '@mantine/core';
import { Link } from 'react-router';
import type { Alert } from '../../api/client.js';
import { url } from '../../format/urls.js';
import { capitalised, wordsOf } from '../../format/words.js';
import { Status } from '../../ui/index.js';
import { Task } from './task.js';

/** The page on which a cause is mended, by the noun of the alert's subject. */
const PAGES: Partial<Record<string, string>> = {
  source: '/data/sources',
  'source-file': '/data/sources?status=open',
  webhook: '/admin/webhooks',
  destination: '/admin/destinations',
};

/** An alert that no other task stands for. */
export function AlertTask({ alert }: { alert: Alert }) {
  const page = alert.index
    ? url`/indices/${alert.index}`
    : PAGES[alert.subject.split(':')[0] ?? ''];
  return (
    <Task
      status={<Status of="failed">Alert</Status>}
      title={capitalised(wordsOf(alert.kind))}
      detail={alert.message}
    >
      {page && (
        <Button component={Link} to={page} size="xs" variant="default">
          Open
        </Button>
      )}
    </Task>
  );
}
