import { type FactRequest, indexIdOf } from '#facts';
import { type CalendarDate, concatenated, earlierOf, entryOf, laterOf } from '#values';
import type { Checkpoint } from './checkpoint.js';
import type { IndexContext } from './day/index-context.js';
import { type Definition, parametersOn, seriesOf, upstreamOf } from './definition/definition.js';
import type { OptionalInputs, Span } from './engine.js';
import { everyVersion, versionsBetween } from './versions.js';

/** A live day's needs are asked for twice, and parsing a basket is most of their cost. They only read it. */
const states = new WeakMap<Checkpoint, unknown>();

/** The facts needed to calculate from the day after a checkpoint, or from the start, through `to`. */
export function factsNeeded(
  definition: Definition,
  index: IndexContext,
  after: Checkpoint | undefined,
  to: CalendarDate,
): FactRequest {
  const { engine, parameterSets } = definition;
  const span = spanOf(definition, index, after, to);
  // Superseded parameters count too: an engine may still be closing out a period under them.
  const inForce = parameterSets.filter(({ from }, position) => position === 0 || from <= span.to);
  const needs = everyVersion(versionsBetween(definition, span.from, span.to)).flatMap(
    (engineVersion) =>
      inForce.map(({ parameters }) => engine.needs(parameters, { ...span, engineVersion })),
  );
  const all = <T>(pick: (each: (typeof needs)[number]) => readonly T[] | T | undefined) => [
    ...new Set(concatenated<T>(needs.map((each) => pick(each) ?? []))),
  ];

  const from = all((each) => each.from).reduce(earlierOf, span.before(1));
  const symbols = seriesOf(definition).filter((series) => indexIdOf(series) === undefined);
  return {
    index: definition.family,
    from,
    to: span.to,
    symbols: [...new Set([...symbols, ...all((each) => each.symbols)])],
    fields: [...new Set(['close' as const, ...all((each) => each.fields)])],
    currencies: [
      ...new Set([index.currency, index.familyCurrency, ...all((each) => each.currencies)]),
    ],
    dividendsFrom: all((each) => each.dividendsFrom).reduce(earlierOf, from),
    rebalanceFilesFrom: all((each) => each.rebalanceFilesFrom).sort()[0],
    universe: needs.some(({ universe }) => universe),
    attributes: {
      names: all((each) => each.attributes?.names),
      from: all((each) => each.attributes?.from).reduce(earlierOf, span.to),
    },
    futuresRoots: all((each) => each.futuresRoots),
    tickSymbols: all((each) => each.tickSymbols),
    optionRoots: all((each) => each.optionRoots),
    intradayFrom: all((each) => each.ticksFrom).reduce(earlierOf, span.from),
    indices: upstreamOf(definition),
  };
}

/** What a definition can do without. A field or an attribute must be optional under all its parameters. */
export function optionalInputsOf({ engine, parameterSets }: Definition): OptionalInputs {
  const sets = parameterSets.map(({ parameters }) => engine.optionalInputs?.(parameters) ?? {});
  const inAll = <T>(lists: readonly (readonly T[] | undefined)[]) =>
    lists[0]?.filter((item) => lists.every((list) => list?.includes(item))) ?? [];
  return {
    series: sets.flatMap(({ series }) => series ?? []),
    fields: inAll(sets.map(({ fields }) => fields)),
    attributes: inAll(sets.map(({ attributes }) => attributes)),
  };
}

function spanOf(
  definition: Definition,
  index: IndexContext,
  after: Checkpoint | undefined,
  to: CalendarDate,
): Omit<Span<unknown>, 'engineVersion'> {
  const { engine, startDate, base } = definition;
  const { calendar } = index;
  const from = after ? calendar.next(after.date) : startDate;
  const first = calendar.onOrAfter(calendar.firstDate);
  return {
    from,
    // No level is known until the base date's is, because that one sets the scale.
    to: laterOf(to, after ? from : base.date),
    state: after && entryOf(states, after, () => engine.state.parse(after.state)),
    index,
    before: (count) =>
      count < calendar.countBetween(first, from) ? calendar.shift(from, -count) : first,
    parametersOn: (date) => parametersOn(definition, date),
  };
}
