import { Module } from '@nestjs/common';
import { AuditModule } from '#audit';
import { CalculationModule } from '#calculation';
import { IndicesModule } from '#indices';
import { MarketDataModule } from '#market-data';
import { Announcements } from './announcements.js';
import { Archives } from './archives.js';
import { Downloads } from './downloads.js';
import { FamilyLevels } from './family-levels.js';
import { Feed } from './feed.js';
import { Files } from './files.js';
import { Launcher } from './launcher.js';
import { Publisher } from './publisher.js';
import { VariantLaunchChecks } from './variant-launch-checks.js';
import { Deliveries } from './webhooks/deliveries.js';
import { Outbox } from './webhooks/outbox.js';
import { WebhookSender } from './webhooks/webhook-sender.js';
import { Webhooks } from './webhooks/webhooks.js';

@Module({
  imports: [AuditModule, MarketDataModule, IndicesModule, CalculationModule],
  providers: [
    Feed,
    Announcements,
    Files,
    Downloads,
    Archives,
    FamilyLevels,
    Publisher,
    Launcher,
    VariantLaunchChecks,
    Outbox,
    WebhookSender,
    Webhooks,
    Deliveries,
  ],
  exports: [
    Feed,
    Announcements,
    Files,
    Downloads,
    Archives,
    FamilyLevels,
    Publisher,
    Launcher,
    Outbox,
    WebhookSender,
    Webhooks,
    Deliveries,
  ],
})
export class PublicationModule {}
