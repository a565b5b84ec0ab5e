import { Outlet } from 'react-router';
import { Page, TabLinks } from '../../ui/index.js';

export function AuditLayout() {
  return (
    <Page
      title="Audit"
      about="Every change, with who made it, and the records kept for an auditor."
    >
      <TabLinks
        tabs={{ '.': 'Log', heads: 'Signed heads', complaints: 'Complaints', export: 'Export' }}
      />
      <Outlet />
    </Page>
  );
}
