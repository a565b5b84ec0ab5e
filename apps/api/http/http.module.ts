import { Module } from '@nestjs/common';
import { APP_FILTER, APP_GUARD, APP_INTERCEPTOR } from '@nestjs/core';
import { AccessModule } from '#access';
import { JsonBodies } from './body.js';
import { Guard } from './guard.js';
import { ProblemFilter } from './problems.js';

/** What every request passes through. */
@Module({
  imports: [AccessModule],
  providers: [
    Guard,
    { provide: APP_GUARD, useExisting: Guard },
    { provide: APP_INTERCEPTOR, useClass: JsonBodies },
    { provide: APP_FILTER, useClass: ProblemFilter },
  ],
  exports: [Guard],
})
export class HttpModule {}
