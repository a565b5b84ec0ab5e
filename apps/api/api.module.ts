import { Module } from '@nestjs/common';
import { AccessApiModule } from './access/access.module.js';
import { AuditApiModule } from './audit/audit.module.js';
import { CycleApiModule } from './cycle/cycle.module.js';
import { DisclosureApiModule } from './disclosure/disclosure.module.js';
import { DeliveryApiModule } from './delivery/delivery.module.js';
import { FeedApiModule } from './feed/feed.module.js';
import { FilesApiModule } from './files/files.module.js';
import { GovernanceApiModule } from './governance/governance.module.js';
import { HealthApiModule } from './health/health.module.js';
import { HttpModule } from './http/http.module.js';
import { IndicesApiModule } from './indices/indices.module.js';
import { IntradayApiModule } from './intraday/intraday.module.js';
import { MarketDataApiModule } from './market-data/market-data.module.js';
import { MetricsApiModule } from './metrics/metrics.module.js';
import { ProofApiModule } from './proof/proof.module.js';
import { RebalancesApiModule } from './rebalances/rebalances.module.js';
import { ReportingApiModule } from './reporting/reporting.module.js';
import { RegistersApiModule } from './registers/registers.module.js';
import { RestatementsApiModule } from './restatements/restatements.module.js';
import { RunsApiModule } from './runs/runs.module.js';
import { SourcesApiModule } from './sources/sources.module.js';
import { SignOffsApiModule } from './sign-offs/sign-offs.module.js';
import { WorkbenchApiModule } from './workbench/workbench.module.js';

/** In the order in which the API reference lists their routes. */
@Module({
  imports: [
    HttpModule,
    HealthApiModule,
    MetricsApiModule,
    AccessApiModule,
    SignOffsApiModule,
    AuditApiModule,
    MarketDataApiModule,
    SourcesApiModule,
    IndicesApiModule,
    WorkbenchApiModule,
    ReportingApiModule,
    ProofApiModule,
    RunsApiModule,
    RestatementsApiModule,
    FilesApiModule,
    CycleApiModule,
    RebalancesApiModule,
    FeedApiModule,
    GovernanceApiModule,
    RegistersApiModule,
    DisclosureApiModule,
    DeliveryApiModule,
    IntradayApiModule,
  ],
})
export class ApiModule {}
