import { Outlet } from 'react-router';
import { Page, TabLinks } from '../../ui/index.js';

export function AdminLayout() {
  return (
    <Page title="Administration">
      <TabLinks
        tabs={{
          '.': 'Users',
          committees: 'Committees',
          keys: 'API keys',
          webhooks: 'Webhooks',
          calendars: 'Calendars',
        }}
      />
      <Outlet />
    </Page>
  );
}
