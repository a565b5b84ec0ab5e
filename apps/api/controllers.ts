import { ApiKeysController } from './access/api-keys.controller.js';
import { SessionController } from './access/session.controller.js';
import { UsersController } from './access/users.controller.js';
import { AuditController } from './audit/audit.controller.js';
import { CycleController } from './cycle/cycle.controller.js';
import { FeedController } from './feed/feed.controller.js';
import { FilesController } from './files/files.controller.js';
import { CommitteesController } from './governance/committees.controller.js';
import { ProposalsController } from './governance/proposals.controller.js';
import { ReviewsController } from './governance/reviews.controller.js';
import { IntradayController } from './intraday/intraday.controller.js';
import { StreamController } from './intraday/stream.controller.js';
import { WebhooksController } from './webhooks/webhooks.controller.js';
import { HealthController } from './health/health.controller.js';
import { MARKET_DATA_CONTROLLERS } from './market-data/index.js';
import { HoldingsController } from './indices/holdings.controller.js';
import { IndicesController } from './indices/indices.controller.js';
import { LevelsController } from './indices/levels.controller.js';
import { RestatementsController } from './restatements/restatements.controller.js';
import { RebalancesController } from './rebalances/rebalances.controller.js';
import { ProofController } from './proof/proof.controller.js';
import { MetricsController } from './metrics/metrics.controller.js';
import { RunsController } from './runs/runs.controller.js';

export const CONTROLLERS = [
  HealthController,
  MetricsController,
  SessionController,
  UsersController,
  ApiKeysController,
  AuditController,
  ...MARKET_DATA_CONTROLLERS,
  IndicesController,
  LevelsController,
  HoldingsController,
  ProofController,
  RunsController,
  RestatementsController,
  FilesController,
  CycleController,
  RebalancesController,
  FeedController,
  CommitteesController,
  ProposalsController,
  ReviewsController,
  WebhooksController,
  IntradayController,
  StreamController,
];
