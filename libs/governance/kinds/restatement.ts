import { InputError } from '#values';
import type { Kind } from './kind.js';

/** Any decision that takes effect on a published day restates from it. This one does no more. */
export const restatement: Kind = {
  needs: [],

  plan({ date }, { targets, approvalsNeeded }) {
    for (const { index, lastPublished } of targets) {
      if (date <= lastPublished) continue;
      throw new InputError(`${index.id} is published only through ${lastPublished}`);
    }
    return {
      headline: `Restatement from ${date}`,
      summary: `The levels from ${date} are calculated again from the data now on record.`,
      days: [date],
      ...(approvalsNeeded.length > 0 && { rulings: approvalsNeeded }),
    };
  },
};
