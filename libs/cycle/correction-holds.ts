import { Injectable } from '@nestjs/common';
import type { MissingInput } from '#engines';
import { Hook, type Reader } from '#platform';

/** What the corrections of an index's published days mean for its next level. */
export interface CorrectionHold {
  readonly index: string;
  /** Whether one has yet to be measured, so that nobody knows if the published state still holds. */
  readonly needsAssessment: boolean;
  readonly missing: readonly MissingInput[];
}

/** Asks the restatements, which the cycle may not import, whether an index may go on. */
@Injectable()
export class CorrectionHolds {
  readonly find = new Hook<
    'restatements',
    [reader: Reader, indices: readonly string[]],
    CorrectionHold[]
  >(['restatements']);
  /** Assesses an index's corrections now, in transactions of their own. */
  readonly assess = new Hook<'restatements', [index: string]>(['restatements']);

  async of(reader: Reader, index: string): Promise<CorrectionHold> {
    return (await this.among(reader, [index]))(index);
  }

  /** Reads those of several indices at once, and gives a look-up by index. */
  async among(reader: Reader, indices: readonly string[]) {
    const found = (await this.find.run(reader, indices)).flat();
    return (index: string): CorrectionHold => {
      const holds = found.filter((hold) => hold.index === index);
      return {
        index,
        needsAssessment: holds.some((hold) => hold.needsAssessment),
        missing: holds.flatMap((hold) => hold.missing),
      };
    };
  }
}
