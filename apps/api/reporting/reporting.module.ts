import { Module } from '@nestjs/common';
import { IndicesModule } from '#indices';
import { ReportingModule } from '#reporting';
import { ComparisonController } from './comparison.controller.js';
import { ListsController } from './lists.controller.js';
import { ReportingController } from './reporting.controller.js';

@Module({
  imports: [IndicesModule, ReportingModule],
  controllers: [ListsController, ReportingController, ComparisonController],
})
export class ReportingApiModule {}
