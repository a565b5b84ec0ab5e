import type { Index } from '#indices';
import { ConflictError } from '#platform';
import { type Kind, requireBusinessDay } from './kind.js';

/** `date` is the last day to be published. */
export const cessation: Kind = {
  needs: [],

  async plan({ date }, situation) {
    const ceasing = new Set(situation.covered.map(({ index }) => index.id));
    const outlasts = ({ id, status, finalDay }: Index) =>
      status === 'live' && !ceasing.has(id) && (finalDay === null || finalDay > date);
    for (const target of situation.covered) {
      const { id, finalDay } = target.index;
      requireBusinessDay(target, date);
      if (date === finalDay) throw new ConflictError(`${id} already ceases after ${date}`);
      if (date < target.lastPublished) {
        throw new ConflictError(`${id} is already published through ${target.lastPublished}`);
      }
      const readers = (await situation.dependantsOf(id)).filter(outlasts).map((each) => each.id);
      if (readers.length === 0) continue;
      throw new ConflictError(
        `${id} is read beyond ${date} by ${readers.join(', ')}, which must cease by then too`,
      );
    }
    return {
      headline: `Cessation after ${date}`,
      summary: `The index ceases. Its last level is that of ${date}.`,
      days: [date],
      finalDay: date,
    };
  },
};
