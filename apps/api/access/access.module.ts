import { Module } from '@nestjs/common';
import { AccessModule } from '#access';
import { ApiKeysController } from './api-keys.controller.js';
import { SessionController } from './session.controller.js';
import { UsersController } from './users.controller.js';

@Module({
  imports: [AccessModule],
  controllers: [SessionController, UsersController, ApiKeysController],
})
export class AccessApiModule {}
