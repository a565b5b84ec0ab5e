import type { ComponentType } from 'react';
import type { RouteObject } from 'react-router';
import { STAFF } from '../api/session.js';
import { AccountPage } from '../pages/account/account.js';
import { CalendarsTab } from '../pages/admin/calendars.js';
import { CommitteesTab } from '../pages/admin/committees.js';
import { DestinationDeliveriesTab, WebhookDeliveriesTab } from '../pages/admin/deliveries.js';
import { DestinationsTab } from '../pages/admin/destinations.js';
import { KeysTab } from '../pages/admin/keys.js';
import { AdminLayout, FirstAdminTab } from '../pages/admin/layout.js';
import { SecurityTab } from '../pages/admin/security.js';
import { UsersTab } from '../pages/admin/users.js';
import { WebhooksTab } from '../pages/admin/webhooks.js';
import { AttributionTab } from '../pages/attribution/attribution.js';
import { ComplaintPage } from '../pages/audit/complaint-page.js';
import { ComplaintsTab } from '../pages/audit/complaints.js';
import { ExportTab } from '../pages/audit/export.js';
import { SignedHeadsTab } from '../pages/audit/heads.js';
import { AuditLayout } from '../pages/audit/layout.js';
import { AuditLogTab } from '../pages/audit/log.js';
import { ConflictsTab } from '../pages/committee/conflicts.js';
import { CommitteeLayout } from '../pages/committee/layout.js';
import { InboxTab, RecordTab } from '../pages/committee/lists.js';
import { ProposalPage } from '../pages/committee/proposal-page.js';
import { ReviewsTab } from '../pages/committee/reviews.js';
import { ActionsTab } from '../pages/data/actions.js';
import { HeldTab } from '../pages/data/held.js';
import { ImportPage } from '../pages/data/import-page.js';
import { ImportsTab } from '../pages/data/imports.js';
import { DataLayout } from '../pages/data/layout.js';
import { ReconcileTab } from '../pages/data/reconcile.js';
import { ReconciliationPage } from '../pages/data/reconciliation-page.js';
import { SeriesPage } from '../pages/data/series-page.js';
import { SymbolsTab } from '../pages/data/symbols.js';
import { ConsultationPage } from '../pages/disclosure/consultation-page.js';
import { ConsultationsPanel } from '../pages/disclosure/consultations.js';
import { ExplanationPage } from '../pages/explanation/explanation.js';
import { HomePage } from '../pages/home.js';
import { ChangesTab } from '../pages/index/changes.js';
import { ConstituentsTab } from '../pages/index/constituents.js';
import { FilesTab } from '../pages/index/files.js';
import { IndexLayout } from '../pages/index/layout.js';
import { LevelsTab } from '../pages/index/levels.js';
import { OverviewTab } from '../pages/index/overview.js';
import { RebalancesTab } from '../pages/index/rebalances.js';
import { RunsTab } from '../pages/index/runs.js';
import { IndicesPage } from '../pages/indices.js';
import { BackTestPage } from '../pages/new-index/back-test.js';
import { ComparePage } from '../pages/new-index/compare.js';
import { TemplatesPage } from '../pages/new-index/templates.js';
import { RebalancePage } from '../pages/rebalances/rebalance-page.js';
import { RebalancesPage } from '../pages/rebalances/rebalances.js';
import { RestatementPage } from '../pages/restatements/restatement-page.js';
import { RestatementsPage, RestatementsTab } from '../pages/restatements/restatements.js';
import { SignOffsPage } from '../pages/sign-offs/sign-offs.js';
import { SourcesTab } from '../pages/sources/sources.js';
import { Loading } from '../ui/index.js';
import { Crashed, NotFound, Restricted } from './dead-ends.js';
import { Shell } from './shell.js';
import { SetPasswordPage } from './sign-in/set-password.js';
import { SingleSignOnPage } from './sign-in/single-sign-on.js';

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

// These pages load apart from the rest, because only they need the YAML library or the editor.
const editor = async () => (await import('../pages/new-index/edit.js')).EditPage;
const definition = async () => (await import('../pages/index/definition.js')).DefinitionTab;
const methodology = async () => (await import('../pages/disclosure/methodology.js')).MethodologyTab;
const propose = async () => (await import('../pages/committee/new-proposal.js')).NewProposalPage;
const signOff = async () => (await import('../pages/sign-offs/sign-off-page.js')).SignOffPage;

const PAGES: RouteObject[] = [
  first(HomePage),
  page('account', AccountPage),
  page('indices', IndicesPage),
  page('indices/:id', IndexLayout, [
    first(OverviewTab),
    page('attribution', AttributionTab),
    page('levels', LevelsTab),
    page('constituents', ConstituentsTab),
    page('changes', ChangesTab),
    page('files', FilesTab),
    page('restatements', RestatementsTab),
    { path: 'methodology', lazy: { Component: methodology } },
    only(STAFF, [
      page('rebalances', RebalancesTab),
      page('runs', RunsTab),
      { path: 'definition', lazy: { Component: definition } },
    ]),
  ]),
  page('consultations/:id', ConsultationPage),
  page('restatements', RestatementsPage),
  page('restatements/:id', RestatementPage),
  only(STAFF, [
    page('indices/:id/levels/:date', ExplanationPage),
    page('compare', ComparePage),
    page('data', DataLayout, [
      first(ImportsTab),
      page('sources', SourcesTab),
      page('series', SymbolsTab),
      page('actions', ActionsTab),
      page('held', HeldTab),
      page('reconcile', ReconcileTab),
    ]),
    page('data/imports/:id', ImportPage),
    page('data/reconciliations/:id', ReconciliationPage),
    page('data/series/:symbol', SeriesPage),
    page('rebalances', RebalancesPage),
    page('rebalances/:id/:date', RebalancePage),
    page('sign-offs', SignOffsPage),
    { path: 'sign-offs/:id', lazy: { Component: signOff } },
    page('committee', CommitteeLayout, [
      first(InboxTab),
      page('record', RecordTab),
      page('reviews', ReviewsTab),
      page('conflicts', ConflictsTab),
      page('consultations', ConsultationsPanel),
    ]),
    page('committee/proposals/:id', ProposalPage),
    page('audit', AuditLayout, [
      first(AuditLogTab),
      page('heads', SignedHeadsTab),
      page('complaints', ComplaintsTab),
      page('export', ExportTab),
    ]),
    page('audit/complaints/:id', ComplaintPage),
    page('admin', AdminLayout, [
      first(FirstAdminTab),
      page('committees', CommitteesTab),
      page('calendars', CalendarsTab),
      only(
        ['admin', 'auditor'],
        [page('users', UsersTab), page('keys', KeysTab), page('security', SecurityTab)],
      ),
      only(
        ['admin'],
        [
          page('webhooks', WebhooksTab),
          page('webhooks/:id', WebhookDeliveriesTab),
          page('destinations', DestinationsTab),
          page('destinations/:id', DestinationDeliveriesTab),
        ],
      ),
    ]),
  ]),
  only(['operator', 'committee'], [{ path: 'committee/new', lazy: { Component: propose } }]),
  only(
    ['operator'],
    [
      page('new', TemplatesPage),
      { path: 'new/edit', lazy: { Component: editor } },
      page('new/back-test', BackTestPage),
    ],
  ),
  page('*', NotFound),
];

export const ROUTES: RouteObject[] = [
  {
    ErrorBoundary: Crashed,
    children: [page('set-password', SetPasswordPage), page('single-sign-on', SingleSignOnPage)],
  },
  {
    Component: Shell,
    HydrateFallback: Loading,
    ErrorBoundary: Crashed,
    children: [{ ErrorBoundary: Crashed, children: PAGES }],
  },
];
