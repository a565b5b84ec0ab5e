import { AsyncLocalStorage } from 'node:async_hooks';
import { Injectable } from '@nestjs/common';
import { destination, type Logger, pino, stdTimeFunctions } from 'pino';
import { Config } from './config.js';

type Fields = Readonly<Record<string, unknown>>;

/** JSON lines on standard error. Callers pass ids and messages, never headers or bodies. */
@Injectable()
export class Log {
  private readonly context = new AsyncLocalStorage<Fields>();
  private readonly logger: Logger;

  constructor({ logLevel }: Config) {
    const options = {
      level: logLevel,
      base: { pid: process.pid },
      timestamp: stdTimeFunctions.isoTime,
      formatters: { level: (level: string) => ({ level }) },
      mixin: () => ({ ...this.context.getStore() }),
    };
    this.logger = pino(options, destination(2));
  }

  /** Adds fields, such as a request's or a run's id, to every line that `work` logs. */
  within<T>(fields: Fields, work: () => T): T {
    return this.context.run({ ...this.context.getStore(), ...fields }, work);
  }

  debug(message: string, fields: Fields = {}): void {
    this.logger.debug(fields, message);
  }

  info(message: string, fields: Fields = {}): void {
    this.logger.info(fields, message);
  }

  warn(message: string, fields: Fields = {}): void {
    this.logger.warn(fields, message);
  }

  /** Logs only the stack: a driver's error object also carries its connection's settings. */
  error(message: string, error: unknown, fields: Fields = {}): void {
    const stack = error instanceof Error ? error.stack : String(error);
    this.logger.error({ ...fields, error: stack }, message);
  }
}
