import { Module } from '@nestjs/common';
import { PublicationModule } from '#publication';
import { FeedController } from './feed.controller.js';

@Module({
  imports: [PublicationModule],
  controllers: [FeedController],
})
export class FeedApiModule {}
