import { Module } from '@nestjs/common';
import { AuditTrail } from './audit-trail.js';
import { Audit } from './audit.js';

@Module({
  providers: [Audit, AuditTrail],
  exports: [Audit, AuditTrail],
})
export class AuditModule {}
