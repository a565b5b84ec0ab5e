import { type DatedLevel, type Facts, INDEX_PREFIX, type Instrument } from '#facts';
import { type CalendarDate, earlierOf, entryOf, InputError, laterOf } from '#values';
import type { Checkpoint } from './checkpoint.js';
import { type Definition, upstreamOf } from './definition/definition.js';
import { inDependencyOrder } from './definition/graph.js';
import { CalculationError } from './errors.js';
import { type CalculatedDay, fold, type FoldOptions } from './fold.js';
import { Solutions } from './solutions.js';

export interface BackTestOptions {
  /** Without it, each index runs through the last day on which one of its prices is observed. */
  readonly to?: CalendarDate | undefined;
  /** The indices wanted, if not all. What they read is calculated too. */
  readonly ids?: readonly string[] | undefined;
  /** By id, for indices that go on from a saved state. */
  readonly checkpoints?: ReadonlyMap<string, Checkpoint>;
  readonly solutions?: Solutions;
  /** Hears of the days that are calculated only for another index to read. */
  readonly onUpstreamDay?: (definition: Definition, day: CalculatedDay) => void;
}

/** Calculates indices in memory, upstream first, and makes each one's levels readable to the next. */
export function* backTest(
  definitions: readonly Definition[],
  facts: Facts,
  options: BackTestOptions = {},
): Generator<{ definition: Definition; day: CalculatedDay }, void> {
  const byId = new Map(definitions.map((definition) => [definition.id, definition]));
  const wanted = new Set(options.ids ?? byId.keys());
  const solutions = options.solutions ?? new Solutions();
  const isGiven = (id: string) => isInData(facts, INDEX_PREFIX + id);
  const ordered = inDependencyOrder(wanted, (id) => byId.get(id), isGiven);
  const lastDays = lastDaysOf(ordered, options);
  for (const definition of ordered) {
    const run = { after: options.checkpoints?.get(definition.id), solutions };
    const to = lastDays.get(definition.id);
    const days = to
      ? fold(definition, facts, { ...run, to })
      : whileDataLasts(definition, facts, run);
    const levels: DatedLevel[] = [];
    for (const day of days) {
      levels.push({ date: day.date, level: day.level });
      if (wanted.has(definition.id) && day.date <= (options.to ?? day.date))
        yield { definition, day };
      else options.onUpstreamDay?.(definition, day);
    }
    if (levels.length === 0 && options.to && wanted.has(definition.id) && options.ids) {
      throw new InputError(`${definition.id} has no day to calculate through ${options.to}`);
    }
    facts.publish(definition, levels);
  }
}

/** A history is scaled by its base date's level, so what it reads must reach that day too. */
export function lastDaysOf(ordered: readonly Definition[], { to, checkpoints }: BackTestOptions) {
  const lastDays = new Map<string, CalendarDate>();
  if (!to) return lastDays;
  for (const definition of ordered.toReversed()) {
    const { id, startDate, base } = definition;
    const own = entryOf(lastDays, id, () => to);
    const needed = startDate < base.date && !checkpoints?.has(id) ? laterOf(own, base.date) : own;
    for (const upstream of upstreamOf(definition)) {
      lastDays.set(upstream, laterOf(lastDays.get(upstream) ?? to, needed));
    }
  }
  return lastDays;
}

function isInData({ records }: Facts, series: string): boolean {
  return (
    records.observations.has(series) || records.instruments.some(({ symbol }) => symbol === series)
  );
}

/** Holds back days on which every price is carried, and drops them if no fresh one follows. */
export function* whileDataLasts(
  definition: Definition,
  facts: Facts,
  options: Partial<FoldOptions>,
): Generator<CalculatedDay, void> {
  const { lastDate } = facts.calendars.get(definition.calendar);
  const to = earlierOf(
    options.to ?? lastDate,
    laterOf(definition.startDate, facts.lastObservedDay()),
  );
  let held: CalculatedDay[] = [];
  try {
    for (const day of fold(definition, facts, { ...options, to })) {
      held.push(day);
      const { hasFreshPrice, carried } = day.journal;
      if (!hasFreshPrice && carried.size > 0) continue;
      yield* held;
      held = [];
    }
  } catch (error) {
    const hasRunOut =
      error instanceof CalculationError &&
      error.isMissingData &&
      held.length > 0 &&
      held.every(({ date, journal }) =>
        [...journal.carried].every((each) => endsBefore(each, date)),
      );
    if (!hasRunOut) throw error;
  }
}

function endsBefore(instrument: Instrument, date: CalendarDate): boolean {
  const closes = instrument.series('close');
  return closes.length > 0 && closes.dateAt(closes.length - 1) < date;
}
