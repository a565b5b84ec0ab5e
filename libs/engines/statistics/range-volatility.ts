import type { z } from 'zod';
import type { CalendarDate, Decimal } from '#values';
import type { Day } from '../day/day.js';
import { field } from '../definition/fields.js';
import type { Needs } from '../engine.js';
import type { Ago, LookBack } from '../strategy/look-back.js';
import { volatilityOfMove } from './series.js';
import { snapOfTicks, snapWindowField } from './snaps.js';
import { type Side, syntheticExtreme, syntheticField, syntheticLookBack } from './synthetic.js';

/** The parameters that say where a series' highs and lows come from. */
export const rangeFields = {
  snapSwitchDate: field.date.optional(),
  snapWindow: snapWindowField.optional(),
  synthetic: syntheticField.optional(),
};
export type RangeSource = z.output<z.ZodObject<typeof rangeFields>>;

const SIDES: readonly Side[] = ['high', 'low'];

/** Versa section 1, equations 29 and 30, which are also 8 and 9 of section 2. */
export function rangeVolatility(
  day: Day<unknown>,
  series: string,
  source: RangeSource,
  date: CalendarDate,
) {
  const previous = day.calendar.previous(date);
  const highSnap = snap(day, series, source, date, 'high');
  const lowSnap = snap(day, series, source, date, 'low');
  const previousHigh = extreme(day, series, source, previous, 'high');
  const previousLow = extreme(day, series, source, previous, 'low');
  return {
    highSnap,
    lowSnap,
    previousHigh,
    previousLow,
    highLow: volatilityOfMove(highSnap, previousLow),
    lowHigh: volatilityOfMove(lowSnap, previousHigh),
  };
}

/** What the range volatility of `lag` days ago reads. */
export function rangeLookBack(
  series: string,
  { synthetic }: RangeSource,
  ago: Ago,
  lag: number,
): LookBack[] {
  const from = ago(lag + 1);
  if (synthetic && from < synthetic.before) {
    return syntheticLookBack(series, synthetic, (count) => ago(lag + 1 + count));
  }
  return SIDES.map((side) => ({ series, field: side, from, isLevel: true }));
}

/** The fields and ticks that the range volatilities of these series read. */
export function rangeNeeds(sources: readonly (RangeSource & { readonly series: string })[]): Needs {
  const hasSnaps = sources.some(({ snapSwitchDate, snapWindow }) => snapSwitchDate ?? snapWindow);
  return {
    fields: hasSnaps ? [...SIDES, 'highSnap', 'lowSnap'] : SIDES,
    tickSymbols: sources.filter(({ snapWindow }) => snapWindow).map(({ series }) => series),
  };
}

/** The High Close or Low Close. */
function extreme(
  day: Day<unknown>,
  series: string,
  { synthetic }: RangeSource,
  date: CalendarDate,
  side: Side,
): Decimal {
  return synthetic && date < synthetic.before
    ? syntheticExtreme(day, series, synthetic, date, side)
    : day.series.level(series, date, side);
}

/** Versa section 4: before the switch, a snap is the day's high or low. A snap is never carried. */
function snap(
  day: Day<unknown>,
  series: string,
  source: RangeSource,
  date: CalendarDate,
  side: Side,
): Decimal {
  const { snapSwitchDate, snapWindow } = source;
  if (snapSwitchDate ? date >= snapSwitchDate : snapWindow) {
    const name = `${side}Snap` as const;
    if (day.series.exact(series, date, name)) return day.series.level(series, date, name);
    const ofTicks = snapWindow && snapOfTicks(day, series, snapWindow, date, side);
    if (ofTicks) return ofTicks;
    day.journal.warn(`${series} has no ${name} for ${date}, so that day's ${side} is used`);
  }
  return extreme(day, series, source, date, side);
}
