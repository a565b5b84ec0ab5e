import { Module } from '@nestjs/common';
import { DisclosureModule } from '#disclosure';
import { PublicationModule } from '#publication';
import { AnnouncementsController } from './announcements.controller.js';
import { ConsultationsController } from './consultations.controller.js';
import { MethodologyController } from './methodology.controller.js';

@Module({
  imports: [PublicationModule, DisclosureModule],
  controllers: [AnnouncementsController, ConsultationsController, MethodologyController],
})
export class DisclosureApiModule {}
