import type { Field } from '#facts';
import { type CalendarDate, compareText, dayNumberOf, earlierOf, groupBy } from '#values';
import type { Day } from '../day/day.js';
import { MissingDataError } from '../errors.js';

/** The business day `count` before the one being calculated, or before a span's first. */
export type Ago = (count: number) => CalendarDate;

/** How far back one series is read. One list of these gives an engine's needs and checks its data. */
export interface LookBack {
  readonly series: string;
  /** The close if absent. */
  readonly field?: Field;
  readonly from: CalendarDate;
  /** A price or index level, which may have no split, as against a rate or a scalar. */
  readonly isLevel?: boolean;
}

export function earliestOf(lookBacks: readonly LookBack[]): CalendarDate {
  return lookBacks.map(({ from }) => from).reduce(earlierOf);
}

export function hasNewParameters(day: Day<unknown>): boolean {
  return day.parameters !== day.parametersOn(day.previous);
}

/** On the first day, and the first of new parameters, names every series that starts too late. */
export function checkHistory(day: Day<unknown>, lookBack: (ago: Ago) => readonly LookBack[]): void {
  if (!day.isFirst && !hasNewParameters(day)) return;
  requireHistory(
    day,
    lookBack((count) => day.ago(count)),
  );
}

export function requireHistory(day: Day<unknown>, lookBacks: readonly LookBack[]): void {
  const oldestFirst = lookBacks.toSorted((a, b) => compareText(a.from, b.from));
  const bySeries = groupBy(oldestFirst, ({ series, field = 'close' }) => `${field} ${series}`);
  const faults = [...bySeries.values()].flatMap(([first]) => (first ? shortfall(day, first) : []));
  if (faults.length > 0) {
    throw new MissingDataError(
      `there is too little history: ${faults.join('; ')}. Load it, or choose a later date to start.`,
    );
  }
  // Reading the far end of each level's history refuses a split anywhere in it.
  for (const { series, field, from, isLevel } of lookBacks) {
    if (isLevel) day.series.level(series, from, field);
  }
}

function shortfall(day: Day<unknown>, { series, field = 'close', from }: LookBack): string[] {
  const values = day.observations.seriesOf(day.series.instrument(series), field);
  if (values.positionOn(dayNumberOf(from)) >= 0) return [];
  const name = field === 'close' ? series : `the ${field} of ${series}`;
  const found = values.length > 0 ? `starts on ${values.dateAt(0)}` : 'has no value by then';
  return [`${name} is needed from ${from} but ${found}`];
}
