import { Injectable } from '@nestjs/common';
import type { Close } from '#market-data';
import { Hook, type Transaction } from '#platform';

/** Where the features above learn of a day that has passed its cut-off. */
@Injectable()
export class CutOffHooks {
  /** Is told the closes that the day lacks, and says whether any is about to come. No rule then carries. */
  readonly lackingCloses = new Hook<
    'sources',
    [tx: Transaction, closes: readonly Omit<Close, 'value'>[]],
    boolean
  >(['sources']);
}
