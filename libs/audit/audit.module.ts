import { Module } from '@nestjs/common';
import { AuditTrail } from './audit-trail.js';
import { Audit } from './audit.js';
import { SignedHeads } from './signed-heads.js';

@Module({
  providers: [Audit, AuditTrail, SignedHeads],
  exports: [Audit, AuditTrail, SignedHeads],
})
export class AuditModule {}
