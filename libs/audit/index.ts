import { Feature } from '#platform';
import { AuditTrail } from './audit-trail.js';
import { Audit } from './audit.js';

export * from './audit-trail.js';
export * from './audit.js';

@Feature(Audit, AuditTrail)
export class AuditModule {}
