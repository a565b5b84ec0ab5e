import { type CalendarDate, InputError } from '#values';
import type { Kind, Target } from './kind.js';

/**
 * Any decision that takes effect on a published day restates from it. This one does no more, unless it
 * names an `engineVersion`: that is the only way for a new version to reach published days.
 */
export const restatement: Kind = {
  needs: [],
  allows: ['engineVersion'],

  plan({ date, engineVersion }, { targets, covered, approvalsNeeded, firstChangedDay }) {
    for (const { index, lastPublished } of targets) {
      if (date > lastPublished) {
        throw new InputError(`${index.id} is published only through ${lastPublished}`);
      }
    }
    if (engineVersion !== undefined) {
      for (const target of covered) checkUpgrade(target, date, engineVersion);
    }
    const by = engineVersion === undefined ? '' : `, by version ${engineVersion} of the engine`;
    const from = firstChangedDay ?? date;
    return {
      headline: `Restatement from ${from}`,
      firstChangedDay,
      summary: `The levels from ${from} are calculated again from the data now on record${by}.`,
      days: [date],
      engineVersion,
      ...(approvalsNeeded.length > 0 && { rulings: approvalsNeeded }),
    };
  },
};

function checkUpgrade({ index }: Target, date: CalendarDate, version: number): void {
  const { id, engine, startDate, base } = index.definition;
  if (version !== engine.version) {
    throw new InputError(
      `${id} can be restated by the latest version of the ${engine.name} engine only, which is ` +
        `${engine.version}`,
    );
  }
  if (startDate < date && date <= base.date) {
    throw new InputError(
      `the levels of ${id} through its base date share one scale, and so one version. ` +
        `Restate from ${startDate}, or from after ${base.date}.`,
    );
  }
}
