import { Injectable } from '@nestjs/common';
import { MailError, oneLine } from '#mail';
import { isPassingFault, Log } from '#platform';
import { InputError } from '#values';
import type { AttemptResult } from './channel.js';

const MAX_ERROR_LENGTH = 500;

/** Turns whatever an attempt threw into an entry of the delivery log. */
@Injectable()
export class Failures {
  constructor(private readonly log: Log) {}

  /** If our own database is away, that is no fault of the recipient: it throws, and the job is retried. */
  resultOf(error: unknown): AttemptResult {
    if (error instanceof InputError || error instanceof MailError) {
      // Part of it may be a server's own words.
      return { error: oneLine(error.message, MAX_ERROR_LENGTH).replace(/\p{Cs}/gu, '') };
    }
    if (isPassingFault(error)) throw error;
    this.log.error('A delivery could not be prepared', error);
    return { error: "it could not be prepared. The worker's log has the cause" };
  }
}
