import { Module } from '@nestjs/common';
import { AuditModule } from '#audit';
import { MailModule } from '#mail';
import { ApiKeys } from './api-keys.js';
import { Attempts } from './attempts.js';
import { FirstUsers } from './first-users.js';
import { IdentityProvider } from './identity-provider.js';
import { LinkParts } from './link-parts.js';
import { OneTimeCodes } from './one-time-codes.js';
import { PasswordLinks } from './password-links.js';
import { RateLimiter } from './rate-limiter.js';
import { Sessions } from './sessions.js';
import { SignInSettings } from './sign-in-settings.js';
import { SingleSignOn } from './single-sign-on.js';
import { Users } from './users.js';

const SERVICES = [
  Users,
  ApiKeys,
  Sessions,
  OneTimeCodes,
  PasswordLinks,
  LinkParts,
  IdentityProvider,
  SingleSignOn,
  SignInSettings,
  RateLimiter,
];

@Module({
  imports: [AuditModule, MailModule],
  providers: [...SERVICES, Attempts, FirstUsers],
  exports: SERVICES,
})
export class AccessModule {}
