import { Navigate, Outlet } from 'react-router';
import { useHasRole } from '../../api/session.js';
import { Page, TabLinks } from '../../ui/index.js';

export function AdminLayout() {
  const isAdmin = useHasRole('admin');
  return (
    <Page title="Administration">
      <TabLinks
        tabs={{
          users: isAdmin && 'Users',
          committees: 'Committees',
          keys: isAdmin && 'API keys',
          webhooks: isAdmin && 'Webhooks',
          calendars: 'Calendars',
        }}
      />
      <Outlet />
    </Page>
  );
}

export function FirstAdminTab() {
  return <Navigate replace to={useHasRole('admin') ? 'users' : 'calendars'} />;
}
