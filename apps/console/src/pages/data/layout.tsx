import { Outlet } from 'react-router';
import { Page, TabLinks } from '../../ui/index.js';

export function DataLayout() {
  return (
    <Page title="Data">
      <TabLinks
        tabs={{
          '.': 'Imports',
          sources: 'Sources',
          series: 'Series',
          actions: 'Corporate actions',
          held: 'Held values',
          reconcile: 'Reconcile',
        }}
      />
      <Outlet />
    </Page>
  );
}
