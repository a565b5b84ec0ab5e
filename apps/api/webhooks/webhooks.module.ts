import { Module } from '@nestjs/common';
import { PublicationModule } from '#publication';
import { WebhooksController } from './webhooks.controller.js';

@Module({
  imports: [PublicationModule],
  controllers: [WebhooksController],
})
export class WebhooksApiModule {}
