import { z } from 'zod';
import { indexIdOf, isCurrency } from '#facts';
import { type CalendarDate, Decimal, type JsonObject, required, ZERO } from '#values';
import type { Engine } from '../engine.js';
import type { EngineVersions } from '../versions.js';
import { field, scalar } from './fields.js';

export const MAX_CHANGES = 200;

function isIndexId(text: string): boolean {
  return /^[A-Za-z0-9][A-Za-z0-9._-]{0,63}$/.test(text);
}

const corrections = field.group({
  thresholdBps: field.number({ min: 0 }).default(ZERO),
  windowDays: field.days().optional(),
});

const publication = field.group({
  /** On the clocks of the index's calendar. A time before the close means the next morning. */
  cutOff: field.time.default('20:00'),
  carryAtCutOff: field.flag.default(false),
  /** A live level that moves further in a day is held until an operator releases it. */
  maxMove: field.fraction({ above: 0 }).default(new Decimal('0.25')),
  fixings: field
    .list(field.group({ name: field.text(40), time: field.time, timeZone: field.timeZone }), 0, 24)
    .default([]),
});

const governance = field.group({
  noticeDays: field.days().default(0),
  review: field.oneOf(['yearly', 'quarterly']).default('yearly'),
});

/** Everything but `engine`, `parameters` and `changes`, which depend on the engine. */
export const commonFields = {
  id: scalar('1 to 64 letters, digits, dots, dashes or underscores', (text) =>
    isIndexId(text) ? text : undefined,
  ),
  name: field.text(200),
  description: field.text(2000).optional(),
  tickers: field.list(field.text(40), 0, 10).default([]),
  /** What the index's page and factsheet compare it with. No level depends on it. */
  benchmark: field.series.optional(),
  base: field.group({ date: field.date, value: field.number({ above: 0 }) }),
  firstValueDate: field.date.optional(),
  /** Levels before this day are back-tested. */
  launchDate: field.date.optional(),
  currency: scalar('a currency code, such as USD', (text) =>
    isCurrency(text) ? text : undefined,
  ).default('USD'),
  calendar: field.calendar.default('XNYS'),
  decimals: field.whole(0, 20).default(2),
  /** The level from which each day continues; `unrounded` if absent. */
  carry: field.oneOf(['unrounded', 'rounded']).optional(),
  corrections: corrections.prefault({ thresholdBps: '0', windowDays: '2' }),
  publication: publication.prefault({}),
  governance: governance.prefault({}),
};

/** The parameters in force from a day on. */
export interface ParameterSet {
  readonly from: CalendarDate;
  readonly parameters: unknown;
}

/** A definition that has been checked. */
export interface Definition
  extends Readonly<z.output<z.ZodObject<typeof commonFields>>>, EngineVersions {
  readonly engine: Engine;
  /** The first calculated day: `firstValueDate`, else the base date. */
  readonly startDate: CalendarDate;
  /** Oldest first. The first is in force until the first change, also before `startDate`. */
  readonly parameterSets: readonly ParameterSet[];
  /** The parent's id, or its own if it is no variant. Files and rulings are filed under it. */
  readonly family: string;
  readonly variantOf?: { readonly id: string; readonly currency: string } | undefined;
  /** In the order in which they are written. */
  readonly variants: readonly Definition[];
  /** As it was written, with every scalar as text. */
  readonly document: JsonObject;
}

export function parametersOn({ parameterSets }: Definition, date: CalendarDate): unknown {
  const inForce = parameterSets.findLast(({ from }, position) => position === 0 || from <= date);
  return required(inForce, 'a set of parameters').parameters;
}

/** Every symbol and `index:ID` that the definition names at any time. */
export function seriesOf({ engine, parameterSets }: Definition): string[] {
  return [...new Set(parameterSets.flatMap(({ parameters }) => engine.series(parameters)))];
}

/** The names of the calendars that decide its days at any time, its own first. */
export function calendarsOf({ calendar, engine, parameterSets }: Definition): string[] {
  const others = parameterSets.flatMap(({ parameters }) => engine.calendars?.(parameters) ?? []);
  return [...new Set([calendar, ...others])];
}

/** The ids of the indices whose levels it reads. */
export function upstreamOf(definition: Definition): string[] {
  return seriesOf(definition).flatMap((series) => indexIdOf(series) ?? []);
}
