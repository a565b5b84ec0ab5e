import type { ComponentType } from 'react';
import type { RouteObject } from 'react-router';
import { STAFF } from '../api/session.js';
import { AccountPage } from '../pages/account.js';
import { AdminLayout } from '../pages/admin/layout.js';
import { KeysTab } from '../pages/admin/keys.js';
import { UsersTab } from '../pages/admin/users.js';
import { AuditPage } from '../pages/audit.js';
import { ImportPage } from '../pages/data/import-page.js';
import { ImportsTab } from '../pages/data/imports.js';
import { DataLayout } from '../pages/data/layout.js';
import { ExplanationPage } from '../pages/explanation/explanation.js';
import { ChangesTab } from '../pages/index/changes.js';
import { ConstituentsTab } from '../pages/index/constituents.js';
import { IndexLayout } from '../pages/index/layout.js';
import { LevelsTab } from '../pages/index/levels.js';
import { OverviewTab } from '../pages/index/overview.js';
import { RunsTab } from '../pages/index/runs.js';
import { IndicesPage } from '../pages/indices.js';
import { BackTestPage } from '../pages/new-index/back-test.js';
import { TemplatesPage } from '../pages/new-index/templates.js';
import { Loading } from '../ui/index.js';
import { Crashed, NotFound, Restricted } from './dead-ends.js';
import { Shell } from './shell.js';

const page = (path: string, Component: ComponentType, children?: RouteObject[]): RouteObject => ({
  path,
  Component,
  children,
});
const first = (Component: ComponentType): RouteObject => ({ index: true, Component });
const only = (
  roles: Parameters<typeof Restricted>[0]['roles'],
  children: RouteObject[],
): RouteObject => ({ element: <Restricted roles={roles} />, children });

// These pages load apart from the rest, because only they need the YAML library.
const editor = async () => (await import('../pages/new-index/edit.js')).EditPage;
const definition = async () => (await import('../pages/index/definition.js')).DefinitionTab;

const PAGES: RouteObject[] = [
  first(IndicesPage),
  page('account', AccountPage),
  page('indices', IndicesPage),
  page('indices/:id', IndexLayout, [
    first(OverviewTab),
    page('levels', LevelsTab),
    page('constituents', ConstituentsTab),
    page('changes', ChangesTab),
    only(STAFF, [page('runs', RunsTab), { path: 'definition', lazy: { Component: definition } }]),
  ]),
  only(STAFF, [
    page('indices/:id/levels/:date', ExplanationPage),
    page('data', DataLayout, [first(ImportsTab)]),
    page('data/imports/:id', ImportPage),
    page('audit', AuditPage),
  ]),
  only(
    ['operator'],
    [
      page('new', TemplatesPage),
      { path: 'new/edit', lazy: { Component: editor } },
      page('new/back-test', BackTestPage),
    ],
  ),
  only(['admin'], [page('admin', AdminLayout, [first(UsersTab), page('keys', KeysTab)])]),
  page('*', NotFound),
];

export const ROUTES: RouteObject[] = [
  {
    Component: Shell,
    HydrateFallback: Loading,
    ErrorBoundary: Crashed,
    children: [{ ErrorBoundary: Crashed, children: PAGES }],
  },
];
