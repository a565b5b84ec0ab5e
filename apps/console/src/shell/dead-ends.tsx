import { Button } from '@mantine/core';
import { Outlet, useRouteError } from 'react-router';
import { type Role, useHasRole } from '../api/session.js';
import { Notice, Page } from '../ui/index.js';

const HOME = { label: 'Home', to: '/' };

export function NotFound() {
  return (
    <Page title="Page not found" parent={HOME} about="The console has no page at this address." />
  );
}

export function Restricted({ roles }: { roles: readonly Role[] }) {
  if (useHasRole(...roles)) return <Outlet />;
  return (
    <Page
      title="Not available to you"
      parent={HOME}
      about={`This page needs the role ${roles.join(' or ')}.`}
    />
  );
}

export function Crashed() {
  const error = useRouteError();
  return (
    <Page
      title="This page could not be shown"
      actions={<Button onClick={() => location.reload()}>Reload</Button>}
    >
      <Notice tone="bad">
        {error instanceof Error ? error.message : 'The cause is not known.'}
      </Notice>
    </Page>
  );
}
