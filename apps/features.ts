import { AccessModule } from '#access';
import { AuditModule } from '#audit';
import { CalculationModule } from '#calculation';
import { CycleModule } from '#cycle';
import { DisclosureModule } from '#disclosure';
import { DeliveryModule } from '#delivery';
import { GovernanceModule } from '#governance';
import { IndicesModule } from '#indices';
import { IntradayModule } from '#intraday';
import { MarketDataModule } from '#market-data';
import { type Clock, type Config, PlatformModule } from '#platform';
import { ProofModule } from '#proof';
import { PublicationModule } from '#publication';
import { ReportingModule } from '#reporting';
import { RegistersModule } from '#registers';
import { RestatementModule } from '#restatement';
import { RebalancesModule } from '#rebalances';
import { RunsModule } from '#runs';
import { SourcesModule } from '#sources';
import { SignOffsModule } from '#sign-offs';
import { WorkbenchModule } from '#workbench';

/** Every process loads every feature, because a feature listens to the hooks of those below it. */
export function features(config: Config, clock: Clock) {
  return [
    PlatformModule.with(config, clock),
    AuditModule,
    AccessModule,
    SignOffsModule,
    MarketDataModule,
    IndicesModule,
    CalculationModule,
    ReportingModule,
    PublicationModule,
    RebalancesModule,
    CycleModule,
    SourcesModule,
    RunsModule,
    IntradayModule,
    RestatementModule,
    GovernanceModule,
    DisclosureModule,
    WorkbenchModule,
    ProofModule,
    DeliveryModule,
    RegistersModule,
  ];
}
