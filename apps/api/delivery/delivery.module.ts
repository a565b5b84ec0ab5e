import { Module } from '@nestjs/common';
import { DeliveryModule } from '#delivery';
import { DestinationsController } from './destinations.controller.js';
import { NoticesController } from './notices.controller.js';
import { WebhooksController } from './webhooks.controller.js';

@Module({
  imports: [DeliveryModule],
  controllers: [WebhooksController, DestinationsController, NoticesController],
})
export class DeliveryApiModule {}
