import { Calendars } from '#calendars';
import {
  backTest,
  fold,
  onlyVersion,
  parseDefinition,
  parseDefinitions,
  withEngineVersions,
} from '#engines';
import { FactsBuilder } from '#facts';
import { dayNumberOf } from '#values';
import { expectMovesExplained } from './moves.js';

export const xnys = new Calendars().get('XNYS');

/**
 * Facts from plain records. `closes` is `{ SYMBOL: { date: value } }`, and `fields` holds the same
 * for other fields: `{ high: { SYMBOL: { date: value } } }`.
 */
export function factsOf({ closes = {}, fields = {}, ...lists }) {
  const builder = new FactsBuilder();
  for (const [field, bySymbol] of Object.entries({ close: closes, ...fields })) {
    for (const [symbol, values] of Object.entries(bySymbol)) {
      for (const [date, value] of Object.entries(values)) {
        builder.observation(symbol, field, dayNumberOf(date), String(value));
      }
    }
  }
  const sinks = {
    actions: 'action',
    instruments: 'instrument',
    files: 'rebalanceFile',
    ticks: 'tick',
    optionQuotes: 'optionQuote',
    calendarDays: 'calendarDay',
    rulings: 'ruling',
    attributes: 'attribute',
  };
  for (const [name, records] of Object.entries(lists)) {
    for (const record of records) builder[sinks[name]](record);
  }
  return builder.build();
}

/** `{ date: value }` for values on consecutive XNYS days. `undefined` leaves a day out. */
export function daily(from, values) {
  const entries = values.map((value, position) => [xnys.shift(from, position), value]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** `{ date: value }` for a simulated random walk over XNYS days. */
export function randomWalk(seed, from, days, { start = 100, dailyMove = 0.01, places = 2 } = {}) {
  const random = seededRandom(seed);
  let value = start;
  const next = () => (value *= 1 + dailyMove * 3.46 * (random() - 0.5)).toFixed(places);
  return daily(from, Array.from({ length: days }, next));
}

/** Uniform numbers in [0, 1), from a linear congruential generator. */
export function seededRandom(seed) {
  let state = Math.imul(seed + 1, 2654435761);
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** The calculated days of the last of `documents`. The others are its upstream. */
export function calculate(documents, facts, to) {
  const definitions = parseDefinitions([documents].flat(), facts.calendars);
  const ids = [definitions.at(-1).id];
  return [...backTest(definitions, facts, { to, ids })].map(({ day }) => day);
}

/** The days that one version of its engine gives a definition. */
export function byVersion(document, facts, to, version) {
  const definition = withEngineVersions(parseDefinition(document), onlyVersion(version));
  return [...fold(definition, facts, { to })];
}

export function levelsOf(documents, facts, to) {
  return calculate(documents, facts, to).map(({ level }) => level);
}

/**
 * Expects that stopping after any day, and going on from saved JSON, changes no digit, and that each
 * day's gains and formula give its level.
 */
export function expectResumable(documents, facts, to) {
  const unbroken = calculate(documents, facts, to);
  const definition = parseDefinitions([documents].flat(), facts.calendars).at(-1);
  const outcome = (day) => [day.level, day.checkpoint(), day.report(), day.changes()];
  expect(unbroken.length).toBeGreaterThan(1);
  expectMovesExplained(unbroken, definition);
  let saved;
  for (const expected of unbroken) {
    const after = saved && JSON.parse(saved);
    const [day] = fold(definition, facts, { after, to: expected.date, trace: true });
    expect(outcome(day)).toEqual(outcome(expected));
    saved = JSON.stringify(day.checkpoint());
  }
}
