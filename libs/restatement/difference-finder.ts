import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import { Calculator, daysOf, Levels, type Pins, type Prepared } from '#calculation';
import { type CalculatedDay, CalculationError, type Journal, refuseNewerVersion } from '#engines';
import type { Attribute, FactRequest } from '#facts';
import type { Index } from '#indices';
import type { Reader } from '#platform';
import { type CalendarDate, earlierOf, InputError } from '#values';
import { Recalculator } from './recalculator.js';

export interface Search {
  readonly batch: number;
  readonly from: CalendarDate;
  readonly last: CalendarDate;
  /** Turns the present pins into those from just before the change. */
  readonly undo: (pins: Pins) => Pins;
}

/** A day, or the error that took its place and ended the calculation. */
type Step = { readonly date: CalendarDate } & (
  { readonly day: CalculatedDay } | { readonly error: string }
);

/**
 * Says whether one change concerns an index. It calculates from the same published state with the
 * change and without it. Comparing with the published levels instead would blame the change for
 * every earlier error that was not restated.
 */
@Injectable()
export class DifferenceFinder {
  constructor(
    private readonly calculator: Calculator,
    private readonly recalculator: Recalculator,
    private readonly levels: Levels,
  ) {}

  /** The first published day that the change alters, or that read what it replaced. */
  async first(reader: Reader, index: Index, search: Search): Promise<CalendarDate | undefined> {
    const { batch, from, last, undo } = search;
    let start = await this.recalculator.lastGoodState(reader, index, from);
    for (;;) {
      const pins = await this.calculator.pin(reader, index, batch, start);
      // Else both sides would fail alike, and the change would pass for harmless.
      refuseNewerVersion(index.definition.engine, pins.engineVersion);
      const before = await this.prepare(reader, undo(pins), last);
      const after = await this.prepare(reader, pins, last);
      if (haveSameInputs(before, after)) return undefined;
      const found = await compare(stepsOf(before, from), stepsOf(after, from));
      if (!found?.isSameError) return found?.date;
      // Both stop at an earlier fault. The days after it were published all the same.
      const later = await this.levels.between(reader, index, { from: found.date });
      const tried = start?.date;
      start = later.find(({ hasState, date }) => hasState && (!tried || date > tried));
      if (!start || start.date >= last) return undefined;
    }
  }

  private prepare(reader: Reader, pins: Pins, to: CalendarDate): Promise<Prepared | InputError> {
    return this.calculator.prepare(reader, pins, to).catch(inputErrorOf);
  }
}

/** Any other error is ours, and says nothing about the data. */
export function inputErrorOf(error: unknown): InputError {
  if (error instanceof InputError) return error;
  throw error;
}

/** Spares a walk through all history for an instrument's new name, or for a field that is not read. */
function haveSameInputs(a: Prepared | InputError, b: Prepared | InputError): boolean {
  if (a instanceof InputError || b instanceof InputError) return false;
  const inputsOf = ({ pins, request, facts: { records } }: Prepared) => ({
    upstream: pins.upstream,
    ...records,
    instruments: records.instruments.map((each) => ({
      ...each,
      ...LABELS,
      ...unreadClassifications(request),
    })),
  });
  return isDeepStrictEqual(inputsOf(a), inputsOf(b));
}

function unreadClassifications({ attributes }: FactRequest) {
  const unread = ['sector', 'industry', 'exchange'].filter(
    (name) => !attributes?.names.includes(name),
  );
  return Object.fromEntries(unread.map((name) => [name, '']));
}

/** The details of an instrument that no engine reads. */
const LABELS = { name: '', isin: '', figi: '', cusip: '', sedol: '', maxMove: '' };

async function* stepsOf(prepared: Prepared | InputError, from: CalendarDate) {
  try {
    if (prepared instanceof InputError) throw prepared;
    for await (const day of daysOf(prepared, { trace: true }))
      yield { date: day.date, day } as Step;
  } catch (error) {
    const date = error instanceof CalculationError ? error.date : from;
    yield { date, error: inputErrorOf(error).message };
  }
}

async function compare(before: AsyncGenerator<Step, void>, after: AsyncGenerator<Step, void>) {
  for (;;) {
    const { value: a } = await before.next();
    const { value: b } = await after.next();
    if (!a || !b) {
      const date = (a ?? b)?.date;
      return date && { date, isSameError: false };
    }
    const date = earlierOf(a.date, b.date);
    if ('error' in a && 'error' in b) return { date, isSameError: a.error === b.error };
    if ('error' in a || 'error' in b || differ(a.day, b.day)) return { date, isSameError: false };
  }
}

function differ(before: CalculatedDay, after: CalculatedDay): boolean {
  if (before.date !== after.date || before.level !== after.level) return true;
  // Terms alone are no difference: a review lists every new symbol among those that it screened out.
  const policyVerdictOf = (day: CalculatedDay) => {
    const { terms, ...held } = day.report();
    return [day.checkpoint(), day.changes(), held];
  };
  return (
    !isDeepStrictEqual(policyVerdictOf(before), policyVerdictOf(after)) ||
    readWhatIsGone(before.journal, after.journal)
  );
}

/** Whether a fact that the day read has been corrected or withdrawn, even to no effect. */
function readWhatIsGone(before: Journal, after: Journal): boolean {
  const recordsOf = ({ actions, rebalanceFiles }: Journal) =>
    [...actions, ...rebalanceFiles].map((record) => JSON.stringify(record));
  const records = new Set(recordsOf(after));
  // An action that now names its currency has changed only if the numbers have.
  for (const { currency, ...terms } of after.actions) records.add(JSON.stringify(terms));
  if (recordsOf(before).some((record) => !records.has(record))) return true;

  // A late attribute that takes the place of an earlier day's has not corrected that one.
  const subjectOf = ({ symbol, attribute }: Attribute) => `${symbol}\n${attribute}`;
  const attributes = new Map([...after.attributes].map((each) => [subjectOf(each), each]));
  const isGone = (old: Attribute) => {
    const now = attributes.get(subjectOf(old));
    return !now || now.date < old.date || (now.date === old.date && now.value !== old.value);
  };
  if ([...before.attributes].some(isGone)) return true;

  const valuesOf = (journal: Journal) =>
    journal
      .reads()
      .flatMap(({ symbol, field, values }) =>
        values.map((read) => [`${symbol} ${field} ${read.date}`, read] as const),
      );
  const values = new Map(valuesOf(after));
  return valuesOf(before).some(([key, old]) => {
    const now = values.get(key);
    if (!now || now.observedOn < old.observedOn) return true;
    return now.observedOn === old.observedOn && now.value !== old.value;
  });
}
