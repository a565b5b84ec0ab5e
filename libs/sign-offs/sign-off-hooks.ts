import { Injectable } from '@nestjs/common';
import { Hook, type Transaction } from '#platform';
import type { SignOff } from './sign-off.js';

/** Where the features above follow sign-offs. Both run in the transaction that makes the change. */
@Injectable()
export class SignOffHooks {
  readonly opened = new Hook<'cycle', [tx: Transaction, signOff: SignOff]>(['cycle']);
  /** Runs however it closed. If it was approved, the change has been written. */
  readonly closed = new Hook<'cycle' | 'sources', [tx: Transaction, signOff: SignOff]>([
    'cycle',
    'sources',
  ]);
}
