import { Module } from '@nestjs/common';
import { AccessModule } from '#access';
import { AuditModule } from '#audit';
import { CalculationModule } from '#calculation';
import { CycleModule } from '#cycle';
import { GovernanceModule } from '#governance';
import { IndicesModule } from '#indices';
import { MailModule } from '#mail';
import { MarketDataModule } from '#market-data';
import { PublicationModule } from '#publication';
import { RemoteModule } from '#remote';
import { SignOffsModule } from '#sign-offs';
import { Deliveries } from './deliveries.js';
import { DeliveryAlerts } from './delivery-alerts.js';
import { DestinationChannel } from './destinations/destination-channel.js';
import { Destinations } from './destinations/destinations.js';
import { ParcelMailer } from './destinations/parcel-mailer.js';
import { Parcels } from './destinations/parcels.js';
import { Targets } from './destinations/target.js';
import { Failures } from './failures.js';
import { MailboxChannel } from './notices/mailbox-channel.js';
import { NoticeChoices } from './notices/notice-choices.js';
import { Notices } from './notices/notices.js';
import { OpenItems } from './notices/open-items.js';
import { Outbox } from './outbox.js';
import { Recipients } from './recipients.js';
import { Sender } from './sender.js';
import { WebhookChannel } from './webhooks/webhook-channel.js';
import { Webhooks } from './webhooks/webhooks.js';

const EXPORTED = [
  Outbox,
  Sender,
  Deliveries,
  DeliveryAlerts,
  Webhooks,
  Destinations,
  Notices,
  NoticeChoices,
  MailboxChannel,
];

@Module({
  imports: [
    RemoteModule,
    MailModule,
    AuditModule,
    AccessModule,
    SignOffsModule,
    MarketDataModule,
    IndicesModule,
    CalculationModule,
    PublicationModule,
    CycleModule,
    GovernanceModule,
  ],
  providers: [
    ...EXPORTED,
    Recipients,
    Failures,
    WebhookChannel,
    DestinationChannel,
    Targets,
    Parcels,
    ParcelMailer,
    OpenItems,
  ],
  exports: EXPORTED,
})
export class DeliveryModule {}
