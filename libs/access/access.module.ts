import { Module } from '@nestjs/common';
import { AuditModule } from '#audit';
import { ApiKeys } from './api-keys.js';
import { FirstUsers } from './first-users.js';
import { Sessions } from './sessions.js';
import { Users } from './users.js';

@Module({
  imports: [AuditModule],
  providers: [Users, ApiKeys, Sessions, FirstUsers],
  exports: [Users, ApiKeys, Sessions],
})
export class AccessModule {}
