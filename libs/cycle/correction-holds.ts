import { Injectable } from '@nestjs/common';
import type { MissingInput } from '#engines';
import { Hooks, type Reader } from '#platform';

/** What the corrections of an index's published days mean for its next level. */
export interface CorrectionHold {
  /** Whether one has yet to be measured, so that nobody knows if the published state still holds. */
  readonly needsAssessment: boolean;
  readonly missing: readonly MissingInput[];
}

/** Asks the restatements, which the cycle may not import, whether an index may go on. */
@Injectable()
export class CorrectionHolds {
  readonly finders = new Hooks<[reader: Reader, index: string], CorrectionHold>();
  /** Assess an index's corrections now, in transactions of their own. */
  readonly assessors = new Hooks<[index: string]>();

  async of(reader: Reader, index: string): Promise<CorrectionHold> {
    const holds = await this.finders.run(reader, index);
    return {
      needsAssessment: holds.some((hold) => hold.needsAssessment),
      missing: holds.flatMap((hold) => hold.missing),
    };
  }
}
