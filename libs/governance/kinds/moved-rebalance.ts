import { parametersOn } from '#engines';
import type { RebalanceFile } from '#facts';
import { type CalendarDate, InputError } from '#values';
import { type Kind, type Needed, requireBusinessDay, type Target } from './kind.js';

/** `date` is the day that the rule gives, also if the rebalance has been moved before. */
export const movedRebalance: Kind<'toDate'> = {
  needs: ['toDate'],

  async plan({ date, toDate }, situation) {
    const days = [toDate];
    const files: Needed<RebalanceFile>[] = [];
    const withdrawnFiles: RebalanceFile[] = [];
    for (const target of situation.targets) {
      const present = presentDay(target, date, toDate);
      days.push(present);
      // Left on its old day, the rebalance's file would be an off-schedule one.
      const file = await situation.fileOf(target.index.id, present);
      if (!file) continue;
      withdrawnFiles.push(file);
      const stored = await situation.fileOf(file.index, toDate);
      if (!stored) files.push({ fact: { ...file, date: toDate }, stored });
    }
    return {
      headline: `Rebalance moved to ${toDate}`,
      summary: `The rebalance scheduled for ${date} takes effect at the close of ${toDate}.`,
      days,
      files,
      withdrawnFiles,
      rulings: situation.targets.map(({ index }) => ({
        type: 'moved-rebalance',
        index: index.id,
        date,
        toDate,
      })),
    };
  },
};

/** The day on which the rebalance now falls. Refuses a move that the schedule cannot take. */
function presentDay(target: Target, date: CalendarDate, toDate: CalendarDate): CalendarDate {
  const { index, context } = target;
  const { definition, id } = index;
  const schedule = definition.engine.rebalancing?.(parametersOn(definition, date)).schedule;
  if (!schedule) throw new InputError(`${id} has no scheduled rebalances`);
  const byRule = context.timetable(schedule);
  if (!byRule.on(date)) {
    throw new InputError(
      `${id} has no rebalance on ${date}; the next is ${byRule.after(date).date}`,
    );
  }
  requireBusinessDay(target, toDate);
  const moves = context.rulings.filter((ruling) => ruling.type === 'moved-rebalance');
  const present = moves.find((move) => move.date === date)?.toDate ?? date;
  if (present === toDate) throw new InputError(`that rebalance of ${id} is already on ${toDate}`);
  const actual = context.rebalances(schedule);
  const previous = actual.onOrBefore(context.calendar.previous(present)).date;
  const next = actual.after(present).date;
  if (toDate > previous && toDate < next) return present;
  throw new InputError(`toDate must be between the rebalances of ${previous} and ${next}`);
}
