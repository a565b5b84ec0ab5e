import { Module } from '@nestjs/common';
import { PublicationModule } from '#publication';
import { FilesController } from './files.controller.js';

@Module({
  imports: [PublicationModule],
  controllers: [FilesController],
})
export class FilesApiModule {}
