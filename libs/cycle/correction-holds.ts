import { Injectable } from '@nestjs/common';
import type { MissingInput } from '#engines';
import { Hook, type Reader } from '#platform';

/** What the corrections of an index's published days mean for its next level. */
export interface CorrectionHold {
  /** Whether one has yet to be measured, so that nobody knows if the published state still holds. */
  readonly needsAssessment: boolean;
  readonly missing: readonly MissingInput[];
}

/** Asks the restatements, which the cycle may not import, whether an index may go on. */
@Injectable()
export class CorrectionHolds {
  readonly find = new Hook<'restatements', [reader: Reader, index: string], CorrectionHold>([
    'restatements',
  ]);
  /** Assesses an index's corrections now, in transactions of their own. */
  readonly assess = new Hook<'restatements', [index: string]>(['restatements']);

  async of(reader: Reader, index: string): Promise<CorrectionHold> {
    const holds = await this.find.run(reader, index);
    return {
      needsAssessment: holds.some((hold) => hold.needsAssessment),
      missing: holds.flatMap((hold) => hold.missing),
    };
  }
}
