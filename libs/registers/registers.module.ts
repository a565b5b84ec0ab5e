import { Module } from '@nestjs/common';
import { AccessModule } from '#access';
import { AuditModule } from '#audit';
import { CalculationModule } from '#calculation';
import { IndicesModule } from '#indices';
import { AuditorExport } from './auditor-export.js';
import { Complaints } from './complaints.js';
import { Conflicts } from './conflicts.js';
import { Involvement } from './involvement.js';

@Module({
  imports: [AuditModule, AccessModule, IndicesModule, CalculationModule],
  providers: [Conflicts, Involvement, Complaints, AuditorExport],
  exports: [Conflicts, Complaints, AuditorExport],
})
export class RegistersModule {}
