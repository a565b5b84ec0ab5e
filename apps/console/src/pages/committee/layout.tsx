import { Button } from '@mantine/core';
import { Link, Outlet } from 'react-router';
import { OnlyFor, Page, TabLinks } from '../../ui/index.js';

export function CommitteeLayout() {
  return (
    <Page
      title="Committee"
      actions={
        <OnlyFor roles={['operator', 'committee']}>
          <Button component={Link} to="/committee/new" variant="default">
            Make a proposal
          </Button>
        </OnlyFor>
      }
    >
      <TabLinks
        tabs={{
          '.': 'Inbox',
          record: 'Record',
          reviews: 'Reviews',
          consultations: 'Consultations',
          conflicts: 'Conflicts',
        }}
      />
      <Outlet />
    </Page>
  );
}
