import { type DatedLevel, type Facts, INDEX_PREFIX, type Instrument } from '#facts';
import { type CalendarDate, earlierOf, InputError, laterOf } from '#values';
import type { Checkpoint } from './checkpoint.js';
import type { Definition } from './definition/definition.js';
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
  for (const definition of inDependencyOrder(wanted, (id) => byId.get(id), isGiven)) {
    const run = { after: options.checkpoints?.get(definition.id), solutions };
    const days = options.to
      ? fold(definition, facts, { ...run, to: options.to })
      : whileDataLasts(definition, facts, run);
    const levels: DatedLevel[] = [];
    for (const day of days) {
      levels.push({ date: day.date, level: day.level });
      if (wanted.has(definition.id)) yield { definition, day };
    }
    if (levels.length === 0 && options.to && wanted.has(definition.id) && options.ids) {
      throw new InputError(`${definition.id} has no day to calculate through ${options.to}`);
    }
    facts.publish(definition, levels);
  }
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
