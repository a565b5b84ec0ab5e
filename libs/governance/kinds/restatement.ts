import { InputError } from '#values';
import type { Kind } from './kind.js';

/** Records nothing: any decision from a published day on restates that day and those after it. */
export const restatement: Kind = {
  needs: [],

  plan({ date }, { targets }) {
    for (const { index, lastPublished } of targets) {
      if (date <= lastPublished) continue;
      throw new InputError(`${index.id} is published only through ${lastPublished}`);
    }
    return {
      headline: `Restatement from ${date}`,
      summary: `The levels from ${date} are calculated again from the data now on record.`,
      days: [date],
    };
  },
};
