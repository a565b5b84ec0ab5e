import { z } from 'zod';
import type { Facts } from '#facts';
import {
  type CalendarDate,
  Decimal,
  InputError,
  type Json,
  lazy,
  ONE,
  required,
  type Scaled,
  toText,
} from '#values';
import { withCarriedLevel } from './carry.js';
import type { Checkpoint } from './checkpoint.js';
import { rateCalendarOf } from './checks/interest-rates.js';
import { Day, type RunContext } from './day/day.js';
import { IndexContext } from './day/index-context.js';
import type { Journal } from './day/journal.js';
import { expertCloses } from './day/observations.js';
import { type Definition, parametersOn, seriesOf } from './definition/definition.js';
import type { Step } from './engine.js';
import { CalculationError } from './errors.js';
import { type Equation, equationsOf } from './formula.js';
import { type Gain, scaledGains } from './move.js';
import { factsNeeded } from './needs.js';
import { type AsText, asText, type Change, type Opening, type Report } from './report.js';
import { Scale } from './scale.js';
import type { SelectionList } from './selection-list.js';
import { Solutions } from './solutions.js';
import { engineVersionOn } from './versions.js';

export interface CalculatedDay {
  readonly date: CalendarDate;
  /** As published: plain notation with exactly the definition's `decimals`. */
  readonly level: string;
  readonly journal: Journal;
  checkpoint(): Checkpoint;
  changes(): readonly AsText<Change>[];
  report(): AsText<Report & { readonly unroundedLevel: Decimal }>;
  /** The engine's equations with this day's numbers in them. The first day has none. */
  formula(): Equation[];
  /** What moved the level from the one that was published for the day before. */
  gains(previousLevel: string): Gain<Scaled>[];
  /** Only on a day that determines a review of a universe. */
  selection(): AsText<SelectionList> | undefined;
}

export interface FoldOptions {
  /** The last day already calculated. Without one, the run starts on the index's first day. */
  readonly after?: Checkpoint | undefined;
  readonly to: CalendarDate;
  /** Whether each day's journal records every value read, which its `gaps` and `reads` need. */
  readonly trace?: boolean;
  readonly solutions?: Solutions;
  /** For a projection: a value that is not stale on this day is carried through all later ones. */
  readonly pricesAgeUntil?: CalendarDate | undefined;
}

export function indexContextOf(definition: Definition, facts: Facts): IndexContext {
  return new IndexContext(definition, facts.calendars, facts.rulings(definition.family));
}

/** Calculates an index day by day. Everything that gives a level, anywhere, comes through here. */
export function* fold(
  definition: Definition,
  facts: Facts,
  options: FoldOptions,
): Generator<CalculatedDay, void> {
  const run = runContextOf(definition, facts, options);
  const scale = scaleOf(definition, run, options.after);
  let linkChanges = options.after?.chainLink?.changes;
  for (const { day, step } of steps(definition, run, options.after, options.to, scale)) {
    const result = explaining(definition, day.date, () =>
      calculatedDay(definition, day, step, scale),
    );
    yield linkChanges ? withChangesFirst(result, linkChanges) : result;
    linkChanges = undefined;
  }
}

function withChangesFirst(day: CalculatedDay, first: readonly AsText<Change>[]): CalculatedDay {
  return { ...day, changes: () => [...first, ...day.changes()] };
}

/** What is held at the open after a checkpoint, or nothing if that is just what was held at its close. */
export function openingAfter(
  definition: Definition,
  facts: Facts,
  after: Checkpoint,
): AsText<Opening> | undefined {
  const { engine } = definition;
  if (!engine.open) return undefined;
  const date = facts.calendars.get(definition.calendar).next(after.date);
  const run = runContextOf(definition, facts, { after, to: date });
  const state = engine.state.parse(after.state);
  const opening = explaining(definition, date, () => engine.open?.(state, new Day(date, run)));
  return opening && asText(scaleOf(definition, run, after)?.opening(opening) ?? opening);
}

export function runContextOf(
  definition: Definition,
  facts: Facts,
  options: FoldOptions,
): RunContext<unknown> {
  const index = indexContextOf(definition, facts);
  return {
    index,
    facts,
    request: factsNeeded(definition, index, options.after, options.to),
    declaredSeries: seriesOf(definition),
    expertCloses: expertCloses(facts, index),
    solutions: options.solutions ?? new Solutions(),
    isTracing: options.trace ?? false,
    pricesAgeUntil: options.pricesAgeUntil,
    parametersOn: (date) => parametersOn(definition, date),
    rateCalendarOf: (instrument, date) => rateCalendarOf(definition, facts, instrument, date),
    skipsOwnHolidaysFrom: definition.engine.skipsOwnHolidaysFrom ?? 1,
    engineVersionOn: (date) => engineVersionOn(definition, date),
  };
}

function* steps(
  definition: Definition,
  run: RunContext<unknown>,
  after: Checkpoint | undefined,
  to: CalendarDate,
  scale?: Scale,
) {
  const { engine, startDate } = definition;
  const { calendar } = run.index;
  if (!after) refuseClosedStart(definition, run);
  let state = after && engine.state.parse(after.state);
  for (const date of calendar.businessDays(after ? calendar.next(after.date) : startDate, to)) {
    const day = new Day(date, run);
    const step = explaining(definition, date, () =>
      withCarriedLevel(
        definition,
        day.isFirst ? engine.start(day) : engine.step(state, day),
        scale,
      ),
    );
    state = step.state;
    yield { day, step };
  }
}

/** The definition was checked against the calendar as it then was. A closure may have come since. */
function refuseClosedStart({ id, startDate, base }: Definition, { index }: RunContext<unknown>) {
  const closed = [startDate, base.date].find((date) => !index.calendar.isBusinessDay(date));
  if (!closed) return;
  const cause = `the index is based on this day, which is no business day of ${index.calendar.name}`;
  throw new CalculationError(id, closed, new InputError(cause));
}

function scaleOf(definition: Definition, run: RunContext<unknown>, after: Checkpoint | undefined) {
  const { base, startDate, id } = definition;
  if (startDate === base.date && !after?.levelAtBase) return undefined;
  if (after) return new Scale(base.value, new Decimal(required(after.levelAtBase, 'a scale')));
  let level = base.value;
  for (const { step } of steps(definition, { ...run, isTracing: false }, undefined, base.date)) {
    level = step.level;
  }
  if (level.gt(0)) return new Scale(base.value, level);
  const cause = new InputError('the level has fallen to zero, so it cannot be scaled to the base');
  throw new CalculationError(id, base.date, cause);
}

function calculatedDay(
  { engine, decimals }: Definition,
  { date, journal }: Day<unknown>,
  step: Step<unknown>,
  scale: Scale | undefined,
): CalculatedDay {
  const level = scale?.level(step.level) ?? step.level;
  const report = lazy(() => step.report());
  const published = toText(level, decimals);
  return {
    date,
    level: published,
    journal,
    checkpoint: () => ({
      date,
      state: z.encode(engine.state, step.state) as Json,
      ...(scale && { levelAtBase: toText(scale.levelAtBase) }),
    }),
    changes: lazy(() => {
      const changes = typeof step.changes === 'function' ? step.changes() : (step.changes ?? []);
      if (!scale || changes.length === 0) return asText(changes);
      return asText(scale.changes(changes, report().divisor !== undefined));
    }),
    report: lazy(() => asText({ unroundedLevel: level, ...(scale?.report(report()) ?? report()) })),
    formula() {
      const move = step.move?.();
      if (!move) return [];
      const scaling = scale ? ['scaledLevel = level × scaleToBase'] : [];
      const levels = { level: step.level, scaledLevel: level, scaleToBase: scale?.level(ONE) };
      const values = { ...report().terms, ...move.values, ...levels };
      return equationsOf([...move.formula, ...scaling], values);
    },
    gains(previousLevel) {
      const change = new Decimal(published).minus(previousLevel);
      const gains = step.move?.().gains(scale?.unscaled(change) ?? change) ?? [];
      return scaledGains(gains, scale?.level(ONE));
    },
    selection: () => asText(step.selection?.()),
  };
}

/** Puts the index and the day on a fault of the input. */
export function explaining<T>({ id }: Definition, date: CalendarDate, calculate: () => T): T {
  try {
    return calculate();
  } catch (error) {
    throw error instanceof InputError ? new CalculationError(id, date, error) : error;
  }
}
