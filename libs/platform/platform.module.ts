import { type DynamicModule, Module } from '@nestjs/common';
import { Clock } from './clock.js';
import { Config } from './config.js';
import { Database } from './database/database.js';
import { Keyring } from './encryption/keyring.js';
import { Jobs } from './jobs.js';
import { Log } from './log.js';

@Module({})
export class PlatformModule {
  static with(config: Config, clock: Clock): DynamicModule {
    const given = [
      { provide: Config, useValue: config },
      { provide: Clock, useValue: clock },
      { provide: Keyring, useValue: config.keyring },
    ];
    const providers = [...given, Log, Database, Jobs];
    return { module: PlatformModule, global: true, providers, exports: providers };
  }
}
