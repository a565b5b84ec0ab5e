import { ApiKeysController } from './access/api-keys.controller.js';
import { SessionController } from './access/session.controller.js';
import { UsersController } from './access/users.controller.js';
import { AuditController } from './audit/audit.controller.js';
import { HealthController } from './health/health.controller.js';
import { ImportsController } from './market-data/imports.controller.js';

export const CONTROLLERS = [
  HealthController,
  SessionController,
  UsersController,
  ApiKeysController,
  AuditController,
  ImportsController,
];
