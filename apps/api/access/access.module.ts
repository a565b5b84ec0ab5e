import { Module } from '@nestjs/common';
import { AccessModule } from '#access';
import { SignOffsModule } from '#sign-offs';
import { IndicesModule } from '#indices';
import { ApiKeysController } from './api-keys.controller.js';
import { OneTimeCodesController } from './one-time-codes.controller.js';
import { OwnKeysController } from './own-keys.controller.js';
import { SecurityController } from './security.controller.js';
import { SessionController } from './session.controller.js';
import { SignInController } from './sign-in.controller.js';
import { UserReader } from './user-reader.js';
import { UserSignInController } from './user-sign-in.controller.js';
import { UsersController } from './users.controller.js';

@Module({
  imports: [AccessModule, SignOffsModule, IndicesModule],
  providers: [UserReader],
  controllers: [
    SessionController,
    SignInController,
    OneTimeCodesController,
    OwnKeysController,
    UsersController,
    UserSignInController,
    ApiKeysController,
    SecurityController,
  ],
})
export class AccessApiModule {}
