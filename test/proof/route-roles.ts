const ACTING_STAFF = ['admin', 'operator', 'committee'];
const STAFF = [...ACTING_STAFF, 'auditor'];

export const SIGNED_IN = [...STAFF, 'subscriber'];

/** Who may call what. It is written out, not derived, so that a route cannot open up unnoticed. */
const TABLE = [
  [['admin', 'operator'], 'POST /v1/sources/{id}/poll'],
  [
    ['admin'],
    `GET /v1/sources
     POST /v1/sources
     POST /v1/sources/test
     GET /v1/sources/{id}
     PATCH /v1/sources/{id}
     DELETE /v1/sources/{id}
     POST /v1/sources/{id}/test`,
  ],
  [
    [...SIGNED_IN, 'nobody'],
    `GET /health/live
     GET /health/ready
     GET /health/queue
     POST /v1/session
     GET /v1/sign-in
     POST /v1/sign-in/link
     POST /v1/sign-in/link-requests
     POST /v1/sign-in/password
     POST /v1/sign-in/single-sign-on
     POST /v1/sign-in/single-sign-on/answer`,
  ],
  [
    SIGNED_IN,
    `GET /v1/session
     DELETE /v1/session
     PUT /v1/session/password
     GET /v1/session/keys
     POST /v1/session/keys
     DELETE /v1/session/keys/{id}
     GET /v1/session/one-time-codes
     POST /v1/session/one-time-codes
     POST /v1/session/one-time-codes/confirmation
     POST /v1/session/one-time-codes/recovery-codes
     POST /v1/session/one-time-codes/removal
     GET /v1/announcements
     GET /v1/consultations
     GET /v1/consultations/{consultation}
     GET /v1/consultations/{consultation}/replies
     GET /v1/session/notices
     PUT /v1/session/notices
     GET /v1/feed
     GET /v1/files/{date}.zip
     GET /v1/indices
     GET /v1/indices/{id}
     GET /v1/indices/{id}/calendar
     GET /v1/indices/{id}/constituents/{date}
     GET /v1/indices/{id}/divisors
     GET /v1/indices/{id}/documents
     GET /v1/indices/{id}/documents/{document}
     GET /v1/indices/{id}/attribution
     GET /v1/indices/{id}/factsheet.pdf
     GET /v1/indices/{id}/family/{date}/levels.{format}
     GET /v1/indices/{id}/files/{date}
     GET /v1/indices/{id}/files/{date}/{name}
     GET /v1/indices/{id}/fixings
     GET /v1/indices/{id}/history.{format}
     GET /v1/indices/{id}/holding-changes
     GET /v1/indices/{id}/intraday
     GET /v1/index-list
     GET /v1/indices/{id}/levels
     GET /v1/indices/{id}/methodology
     GET /v1/indices/{id}/performance
     GET /v1/indices/{id}/profile
     GET /v1/indices/{id}/rebalance-days
     GET /v1/indices/{id}/statistics
     GET /v1/indices/{id}/weights
     GET /v1/intraday/stream
     GET /v1/restatements
     GET /v1/restatements/{id}`,
  ],
  [
    STAFF,
    `GET /metrics
     GET /v1/alerts
     GET /v1/attributes/{symbol}
     GET /v1/attributes/{symbol}/{attribute}/{date}/versions
     GET /v1/audit
     GET /v1/audit/export
     GET /v1/audit/heads
     GET /v1/audit/records.zip
     GET /v1/audit/verification
     GET /v1/complaints
     GET /v1/complaints/{id}
     GET /v1/conflicts
     GET /v1/reconciliations
     GET /v1/reconciliations/{id}
     GET /v1/reconciliations/{id}/file
     GET /v1/calendars
     GET /v1/calendars/{name}/days
     GET /v1/carries
     GET /v1/source-files
     GET /v1/source-files/{id}/file
     GET /v1/level-holds
     GET /v1/committees
     GET /v1/comparison
     GET /v1/coming-actions
     GET /v1/corporate-actions
     GET /v1/corporate-actions/{id}/versions
     GET /v1/fixings/{id}
     GET /v1/held-values
     GET /v1/column-fields
     GET /v1/column-mappings
     GET /v1/imports
     GET /v1/imports/{id}
     GET /v1/imports/{id}/file
     GET /v1/indices/{id}/data-needs
     GET /v1/indices/{id}/definitions
     GET /v1/indices/{id}/launch-warnings
     GET /v1/indices/{id}/turnover
     GET /v1/indices/{id}/levels/{date}/differences
     GET /v1/indices/{id}/levels/{date}/evidence.zip
     GET /v1/indices/{id}/calculations
     GET /v1/indices/{id}/levels/{date}/move
     GET /v1/indices/{id}/levels/{date}/explain
     GET /v1/indices/{id}/rebalance-files
     GET /v1/indices/{id}/rebalance-files/{date}/preview
     GET /v1/indices/{id}/reviews
     GET /v1/indices/{id}/selection-preview
     GET /v1/indices/{id}/selection-preview/candidates.csv
     GET /v1/indices/{id}/selections
     GET /v1/indices/{id}/selections/{date}
     GET /v1/indices/{id}/selections/{date}/candidates.csv
     GET /v1/indices/{id}/status
     GET /v1/instruments
     GET /v1/instruments/{symbol}
     GET /v1/instruments/{symbol}/holders
     GET /v1/instruments/{symbol}/versions
     GET /v1/proposals
     GET /v1/proposals/{id}
     GET /v1/proposals/{id}/previews
     GET /v1/proposals/{id}/recusals
     GET /v1/rebalance-files/{index}/{date}/versions
     GET /v1/rebalances
     GET /v1/rebalances.ics
     GET /v1/reviews
     GET /v1/runs
     GET /v1/runs/{id}
     GET /v1/series/{symbol}/{field}
     GET /v1/series/{symbol}/{field}/{date}/versions
     GET /v1/settings/dual-control
     GET /v1/sign-offs
     GET /v1/sign-offs/{id}
     GET /v1/sign-offs/{id}/file
     GET /v1/status
     GET /v1/templates
     GET /v1/templates/data-needs`,
  ],
  [
    ACTING_STAFF,
    `POST /v1/session/notices/test
     POST /v1/complaints
     POST /v1/complaints/{id}/answer
     POST /v1/complaints/{id}/assignment
     POST /v1/conflicts
     POST /v1/conflicts/{id}/end
     POST /v1/reconciliations`,
  ],
  [
    ['operator'],
    `PUT /v1/calendars/{name}/days/{date}
     POST /v1/calendars/{name}/days/{date}/withdrawal
     POST /v1/announcements
     POST /v1/corporate-actions
     PUT /v1/corporate-actions/{id}
     POST /v1/corporate-actions/{id}/cancellation
     POST /v1/held-values/{id}/rejection
     POST /v1/held-values/{id}/release
     POST /v1/imported-ticks/withdrawal
     PUT /v1/column-mappings/{name}
     DELETE /v1/column-mappings/{name}
     POST /v1/imports
     POST /v1/data-needs
     POST /v1/indices
     DELETE /v1/indices/{id}
     POST /v1/indices/{id}/copies
     PUT /v1/indices/{id}/members
     POST /v1/indices/{id}/carries
     POST /v1/source-files/{id}/dismissal
     POST /v1/source-files/{id}/import
     POST /v1/source-files/{id}/retry
     POST /v1/indices/{id}/documents
     POST /v1/indices/{id}/documents/{document}/withdrawal
     POST /v1/indices/{id}/launch
     POST /v1/indices/{id}/level-releases
     POST /v1/indices/{id}/retry
     POST /v1/indices/{id}/runs
     PUT /v1/instruments/{symbol}
     POST /v1/instruments/{symbol}/withdrawal
     POST /v1/option-quotes/withdrawal
     POST /v1/rebalance-files/{index}/{date}/withdrawal
     PUT /v1/attributes/{symbol}/{attribute}/{date}
     POST /v1/attributes/{symbol}/{attribute}/{date}/withdrawal
     PUT /v1/series/{symbol}/{field}/{date}
     POST /v1/series/{symbol}/{field}/{date}/withdrawal
     POST /v1/ticks`,
  ],
  [
    ['operator', 'committee'],
    `POST /v1/consultations
     POST /v1/consultations/{consultation}/outcome
     POST /v1/proposals
     POST /v1/proposals/preview
     POST /v1/proposals/{id}/withdraw`,
  ],
  [['subscriber'], 'POST /v1/consultations/{consultation}/replies'],
  [
    ['operator', 'admin'],
    `POST /v1/sign-offs/{id}/decision
     POST /v1/sign-offs/{id}/withdrawal`,
  ],
  [
    ['committee'],
    `POST /v1/indices/{id}/reviews
     POST /v1/proposals/{id}/recusals
     POST /v1/proposals/{id}/votes`,
  ],
  [
    ['admin', 'auditor'],
    `GET /v1/api-keys
     GET /v1/settings/security
     GET /v1/users`,
  ],
  [
    ['admin'],
    `POST /v1/api-keys
     DELETE /v1/api-keys/{id}
     POST /v1/audit/signing-key
     PUT /v1/committees/{id}
     PUT /v1/settings/dual-control
     POST /v1/users
     PATCH /v1/users/{id}
     DELETE /v1/users/{id}/identity
     POST /v1/users/{id}/links
     POST /v1/users/{id}/links/part
     GET /v1/destinations
     POST /v1/destinations
     POST /v1/destinations/test
     GET /v1/destinations/{id}
     PATCH /v1/destinations/{id}
     DELETE /v1/destinations/{id}
     GET /v1/destinations/{id}/deliveries
     POST /v1/destinations/{id}/deliveries/{cursor}/resend
     POST /v1/destinations/{id}/retry
     GET /v1/webhooks
     POST /v1/webhooks/{id}/retry
     POST /v1/webhooks
     GET /v1/webhooks/{id}
     PATCH /v1/webhooks/{id}
     DELETE /v1/webhooks/{id}
     GET /v1/webhooks/{id}/deliveries
     POST /v1/webhooks/{id}/deliveries/{cursor}/resend
     POST /v1/webhooks/{id}/secret`,
  ],
];

/** `[route, roles]` */
export const ROUTE_ROLES = TABLE.flatMap(([roles, routes]) =>
  routes.split('\n').map((route) => [route.trim(), roles]),
);
