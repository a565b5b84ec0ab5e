import { Controller, Get } from '@nestjs/common';
import { PasswordLinks, SignInSettings } from '#access';
import { Config, Database, encryptionStatus } from '#platform';
import { Allow, Returns } from '../http/index.js';
import { SecurityView } from './sign-in.dto.js';

@Controller('v1/settings/security')
export class SecurityController {
  constructor(
    private readonly database: Database,
    private readonly settings: SignInSettings,
    private readonly links: PasswordLinks,
    private readonly config: Config,
  ) {}

  @Get()
  @Allow('admin', 'auditor')
  @Returns('How people sign in, and whether stored credentials are encrypted', SecurityView)
  async status() {
    return {
      codeRoles: this.settings.codeRoles,
      mailsLinks: this.links.canMail,
      issuer: this.config.singleSignOn?.issuer ?? null,
      encryption: await encryptionStatus(this.database, this.config.keyring),
    };
  }
}
