import { Module } from '@nestjs/common';
import { SourcesModule } from '#sources';
import { SourceFilesController } from './source-files.controller.js';
import { SourcesController } from './sources.controller.js';

@Module({
  imports: [SourcesModule],
  controllers: [SourcesController, SourceFilesController],
})
export class SourcesApiModule {}
