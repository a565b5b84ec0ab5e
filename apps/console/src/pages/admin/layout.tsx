import { Navigate, Outlet } from 'react-router';
import { useHasRole } from '../../api/session.js';
import { Page, TabLinks } from '../../ui/index.js';
import { EncryptionWarnings } from './security.js';

export function AdminLayout() {
  const isAdmin = useHasRole('admin');
  const seesAccess = useHasRole('admin', 'auditor');
  return (
    <Page title="Administration">
      {seesAccess && <EncryptionWarnings />}
      <TabLinks
        tabs={{
          users: seesAccess && 'Users',
          committees: 'Committees',
          keys: seesAccess && 'API keys',
          security: seesAccess && 'Security',
          destinations: isAdmin && 'Destinations',
          webhooks: isAdmin && 'Webhooks',
          calendars: 'Calendars',
        }}
      />
      <Outlet />
    </Page>
  );
}

export function FirstAdminTab() {
  return <Navigate replace to={useHasRole('admin', 'auditor') ? 'users' : 'calendars'} />;
}
