import {
  type CalendarDate,
  compareText,
  Decimal,
  groupBy,
  InputError,
  toText,
  ZERO,
} from '#values';
import type { AgentLevel } from './read-levels.js';

export interface IndexLevel {
  readonly index: string;
  readonly date: CalendarDate;
  readonly level: string;
}

export interface LevelBreak {
  readonly index: string;
  readonly date: CalendarDate;
  readonly ours: string;
  readonly theirs: string;
  /** Ours less theirs, as a share of theirs. Null if theirs is zero. */
  readonly differenceBps: string | null;
  readonly isOverTolerance: boolean;
}

export interface Reconciliation {
  /** The days that both sides have. */
  readonly compared: number;
  /** Every day that differs at all, by index and date. */
  readonly breaks: readonly LevelBreak[];
  /** Days that one side lacks, between the first and last day that both sides span. */
  readonly missing: readonly (IndexLevel & { readonly missingFrom: 'ours' | 'theirs' })[];
  /** The agent's levels outside our days or indices, which could not be compared. */
  readonly outside: number;
  /** Whether something was compared, and no break is over the tolerance. */
  readonly agrees: boolean;
}

const BPS_PLACES = 4;

/** Compares our levels with a calculation agent's. Theirs need no index if ours are of just one. */
export function reconcile(
  ours: readonly IndexLevel[],
  theirs: readonly AgentLevel[],
  toleranceBps: Decimal | string = ZERO,
): Reconciliation {
  const oursByIndex = groupBy(ours, ({ index }) => index);
  const ids = [...oursByIndex.keys()].sort(compareText);
  if (ids.length > 1 && theirs.some(({ index }) => index === undefined)) {
    throw new InputError(`the agent's levels name no index, so choose one of ${ids.join(', ')}`);
  }
  const theirsByIndex = groupBy(theirs, ({ index }) => index ?? ids[0]);
  const breaks: LevelBreak[] = [];
  const missing: Reconciliation['missing'][number][] = [];
  let compared = 0;
  for (const index of ids) {
    for (const day of sharedSpan(oursByIndex.get(index) ?? [], theirsByIndex.get(index) ?? [])) {
      const { date, own, other } = day;
      if (own === undefined || other === undefined) {
        missing.push({
          index,
          date,
          level: own ?? other ?? '',
          missingFrom: own ? 'theirs' : 'ours',
        });
        continue;
      }
      compared++;
      const difference = differenceOf(own, other, toleranceBps);
      if (difference) breaks.push({ index, date, ours: own, theirs: other, ...difference });
    }
  }
  const outside =
    theirs.length - compared - missing.filter((day) => day.missingFrom === 'ours').length;
  const agrees = compared > 0 && !breaks.some(({ isOverTolerance }) => isOverTolerance);
  return { compared, breaks, missing, outside, agrees };
}

function sharedSpan(...sides: [readonly AgentLevel[], readonly AgentLevel[]]) {
  const [ours, theirs] = sides.map((side) => new Map(side.map(({ date, level }) => [date, level])));
  const spans = sides.map((side) => side.map(({ date }) => date).sort());
  const isShared = (date: CalendarDate) =>
    spans.every(
      (span) => span.length > 0 && date >= (span[0] ?? date) && date <= (span.at(-1) ?? date),
    );
  const dates = [...new Set(spans.flat())].filter(isShared).sort();
  return dates.map((date) => ({ date, own: ours?.get(date), other: theirs?.get(date) }));
}

function differenceOf(ours: string, theirs: string, toleranceBps: Decimal | string) {
  const gap = new Decimal(ours).minus(theirs);
  const base = new Decimal(theirs).abs();
  if (gap.isZero()) return undefined;
  if (base.isZero()) return { differenceBps: null, isOverTolerance: true };
  const bps = gap.div(base).times(10_000);
  return { differenceBps: toText(bps, BPS_PLACES), isOverTolerance: bps.abs().gt(toleranceBps) };
}
