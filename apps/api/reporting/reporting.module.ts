import { Module } from '@nestjs/common';
import { IndicesModule } from '#indices';
import { ReportingModule } from '#reporting';
import { ReportingController } from './reporting.controller.js';

@Module({ imports: [IndicesModule, ReportingModule], controllers: [ReportingController] })
export class ReportingApiModule {}
