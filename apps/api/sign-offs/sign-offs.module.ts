import { Module } from '@nestjs/common';
import { APP_INTERCEPTOR, DiscoveryModule } from '@nestjs/core';
import { AccessModule } from '#access';
import { MarketDataModule } from '#market-data';
import { SignOffsModule } from '#sign-offs';
import { DualControlController } from './dual-control.controller.js';
import { SignOffInterceptor } from './sign-off.interceptor.js';
import { SignOffsController } from './sign-offs.controller.js';
import { StoredRequests } from './stored-requests.js';

/** Its interceptor needs the body, so it is imported after `HttpModule`. */
@Module({
  imports: [DiscoveryModule, AccessModule, SignOffsModule, MarketDataModule],
  controllers: [DualControlController, SignOffsController],
  providers: [StoredRequests, { provide: APP_INTERCEPTOR, useClass: SignOffInterceptor }],
})
export class SignOffsApiModule {}
