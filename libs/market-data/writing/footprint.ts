import { dayNumberOf, entryOf } from '#values';
import type { Scope, Touch } from '../changes.js';
import { DayRange } from './day-range.js';

/** The days on which a batch gives something new, whether it is stored, held or left out. */
export class Footprint {
  private readonly byScope = new Map<Scope, Map<string, DayRange>>();

  daysOf(scope: Scope, name: string): DayRange | undefined {
    const days = this.byScope.get(scope)?.get(name);
    return days?.isEmpty ? undefined : days;
  }

  get symbols(): [symbol: string, days: DayRange][] {
    return [...(this.byScope.get('symbol') ?? [])].filter(([, days]) => !days.isEmpty);
  }

  /** For the caller to widen. */
  rangeFor(scope: Scope, name: string): DayRange {
    const byName = entryOf(this.byScope, scope, () => new Map<string, DayRange>());
    return entryOf(byName, name, () => new DayRange());
  }

  note([scope, name, date]: Touch): void {
    const days = date === undefined ? [-Infinity, Infinity] : [dayNumberOf(date)];
    for (const day of days) this.rangeFor(scope, name).widen(day);
  }
}
