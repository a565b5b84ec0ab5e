import type { Prepared } from '#calculation';
import {
  type AsText,
  type CalculatedDay,
  type Holding,
  type Opening,
  openingAfter,
  seriesOf,
} from '#engines';
import { compareActions, datedBetween, type Instrument } from '#facts';
import { addDays, type CalendarDate, InputError } from '#values';
import type { FileKind } from './layouts.js';

/** How many calendar days ahead the `events` file looks. */
export const EVENT_HORIZON_DAYS = 31;

/** A row may hold more than a layout takes from it. */
export type Row = Readonly<Record<string, string | number | boolean | undefined>>;

export interface Table {
  readonly rows: readonly Row[];
  /** Why there are no rows, when there should have been. */
  readonly problem?: string;
}

/** What rendering reads of a calculation. */
export type Calculated = Pick<Prepared, 'pins' | 'definition' | 'facts'>;

interface Member {
  readonly holding: AsText<Holding>;
  readonly instrument: Instrument;
}

/** What a day's files list, but for the columns that all their rows share. */
export function tablesOf(
  calculated: Calculated,
  day: CalculatedDay,
): Record<Exclude<FileKind, 'levels'>, Table> {
  const { currency } = calculated.definition;
  const report = day.report();
  const { proForma } = report;
  const held = membersOf(calculated, report.holdings, day.date);
  const coming = membersOf(calculated, proForma?.holdings ?? [], day.date);
  const open = nextOpen(calculated, day, report);
  const staying = proForma?.effective === day.date ? [] : held;

  // An opening price is a close adjusted, so it is as old as that close.
  const carried = new Map(
    [...held, ...coming].map(({ instrument, holding }) => [instrument, holding.carriedFrom]),
  );
  const rowsOf = (members: readonly Member[], shared: Row): Row[] =>
    members.map((member) => holdingRow(member, currency, carried.get(member.instrument), shared));
  const period = { determinationDate: proForma?.determination, effectiveDate: proForma?.effective };
  return {
    close: { rows: rowsOf(held, { divisor: report.divisor }) },
    open: { rows: rowsOf(open.members, open.shared), problem: open.problem },
    events: { rows: eventRows([...staying, ...open.members, ...coming], day.date) },
    'pro-forma': { rows: rowsOf(coming, period) },
  };
}

/** A fault in tomorrow's actions is tomorrow's to report: today's level does not depend on it. */
function nextOpen(calculated: Calculated, day: CalculatedDay, close: AsText<Opening>) {
  const { definition, facts } = calculated;
  try {
    const openDate = facts.calendars.get(definition.calendar).next(day.date);
    const mayDiffer =
      facts.actionsBetween(day.date, openDate).length > 0 || day.changes().length > 0;
    const opening = mayDiffer ? openingAfter(definition, facts, day.checkpoint()) : undefined;
    const { holdings, divisor } = opening ?? close;
    return { members: membersOf(calculated, holdings, openDate), shared: { openDate, divisor } };
  } catch (error) {
    const cause = error instanceof InputError ? error.message : 'the engine failed';
    return { members: [], shared: {}, problem: `The next open could not be worked out: ${cause}` };
  }
}

/** A strategy goes on calling a component what its definition does, through changes of symbol. */
function membersOf(
  { definition, facts }: Calculated,
  holdings: readonly AsText<Holding>[],
  date: CalendarDate,
): Member[] {
  const named = new Set(definition.engine.layout === 'strategy' ? seriesOf(definition) : []);
  return holdings.map((holding) => ({
    holding,
    instrument: named.has(holding.symbol)
      ? facts.named(holding.symbol, definition.startDate)
      : facts.instrument(holding.symbol, date),
  }));
}

function holdingRow(
  { holding, instrument: { details } }: Member,
  indexCurrency: string,
  carriedFrom: CalendarDate | undefined,
  shared: Row,
): Row {
  const { symbol, price, currency = indexCurrency, fx = '1', units, weight } = holding;
  return {
    symbol,
    name: details.name,
    isin: details.isin,
    currency,
    price,
    fx,
    shares: units,
    units,
    weight,
    exposure: weight,
    tos: holding.tos,
    iwf: holding.iwf,
    awf: holding.awf,
    carried: carriedFrom !== undefined,
    carriedFrom,
    ...shared,
  };
}

function eventRows(members: readonly Member[], date: CalendarDate): Row[] {
  const horizon = addDays(date, EVENT_HORIZON_DAYS);
  return [...new Set(members.map(({ instrument }) => instrument))]
    .flatMap(({ actions, details }) =>
      datedBetween(actions, date, horizon).map((action) => ({ action, details })),
    )
    .sort((a, b) => compareActions(a.action, b.action))
    .map(({ action, details }) => ({ ...action, name: details.name, isin: details.isin }));
}
