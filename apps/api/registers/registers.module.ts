import { Module } from '@nestjs/common';
import { RegistersModule } from '#registers';
import { AuditorExportController } from './auditor-export.controller.js';
import { ComplaintsController } from './complaints.controller.js';
import { ConflictsController } from './conflicts.controller.js';

@Module({
  imports: [RegistersModule],
  controllers: [ConflictsController, ComplaintsController, AuditorExportController],
})
export class RegistersApiModule {}
