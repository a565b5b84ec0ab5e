import { HIDES_UNAPPROVED_EVENTS_FROM, type Prepared } from '#calculation';
import {
  type AsText,
  type CalculatedDay,
  type Holding,
  type Opening,
  openingAfter,
  seriesOf,
} from '#engines';
import { compareActions, type CorporateAction, datedBetween, type Instrument } from '#facts';
import type { Index } from '#indices';
import { addDays, type CalendarDate, InputError } from '#values';
import { undisclosedIn, withoutActions } from './disclosed-facts.js';
import type { FileKind } from './layouts.js';

/** How many calendar days ahead the `events` file looks. */
export const EVENT_HORIZON_DAYS = 31;

/** A row may hold more than a layout takes from it. */
export type Row = Readonly<Record<string, string | number | boolean | undefined>>;

export interface Table {
  readonly rows: readonly Row[];
  /** The cells that are the same in all rows. */
  readonly shared?: Row;
  /** Why there are no rows, when there should have been. */
  readonly problem?: string;
}

/** What rendering reads of a calculation. */
export type Calculated = Pick<Prepared, 'pins' | 'definition' | 'facts'>;

type ActionTest = (action: CorporateAction) => boolean;

interface Member {
  readonly holding: AsText<Holding>;
  readonly instrument: Instrument;
}

/** What a day's files list, but for their heading. */
export function tablesOf(
  index: Index,
  calculated: Calculated,
  day: CalculatedDay,
): Record<Exclude<FileKind, 'levels'>, Table> {
  const { definition, facts, pins } = calculated;
  const isUndisclosed =
    pins.layoutVersion >= HIDES_UNAPPROVED_EVENTS_FROM
      ? undisclosedIn(index, definition, facts)
      : () => false;
  const report = day.report();
  const { proForma } = report;
  const held = membersOf(calculated, report.holdings, day.date);
  const coming = membersOf(calculated, proForma?.holdings ?? [], day.date);
  const open = nextOpen(calculated, day, report, isUndisclosed);
  const staying = proForma?.effective === day.date ? [] : held;

  // An opening price is a close adjusted, so it is as old as that close.
  const carried = new Map(
    [...held, ...coming].map(({ instrument, holding }) => [instrument, holding.carriedFrom]),
  );
  const isSetByExpert = expertPricesIn(calculated);
  const rowsOf = (members: readonly Member[]): Row[] =>
    members.map((member) => {
      const carriedFrom = carried.get(member.instrument);
      const expertPrice = isSetByExpert(member.instrument, carriedFrom ?? day.date);
      return holdingRow(member, definition.currency, carriedFrom, expertPrice);
    });
  const period = { determinationDate: proForma?.determination, effectiveDate: proForma?.effective };
  return {
    close: { rows: rowsOf(held), shared: { divisor: report.divisor } },
    open: { rows: rowsOf(open.members), shared: open.shared, problem: open.problem },
    events: { rows: eventRows([...staying, ...open.members, ...coming], day.date, isUndisclosed) },
    'pro-forma': { rows: rowsOf(coming), shared: period },
  };
}

/** Whether the committee has set an instrument's close of a day. */
function expertPricesIn({ definition, facts }: Calculated) {
  const rulings = facts.rulings(definition.family).filter((each) => each.type === 'expert-price');
  return (instrument: Instrument, day: CalendarDate) =>
    rulings.some(
      ({ symbol, date }) => date === day && facts.instrument(symbol, date) === instrument,
    );
}

/** A fault in tomorrow's actions is tomorrow's to report: today's level does not depend on it. */
function nextOpen(
  calculated: Calculated,
  day: CalculatedDay,
  close: AsText<Opening>,
  isUndisclosed: ActionTest,
) {
  const { definition, facts } = calculated;
  try {
    const openDate = facts.calendars.get(definition.calendar).next(day.date);
    const actions = facts.actionsBetween(day.date, openDate);
    const mayDiffer = actions.length > 0 || day.changes().length > 0;
    const disclosed = withoutActions(facts, actions.filter(isUndisclosed));
    const opening = mayDiffer ? openingAfter(definition, disclosed, day.checkpoint()) : undefined;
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
  expertPrice: boolean,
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
    expertPrice,
  };
}

function eventRows(
  members: readonly Member[],
  date: CalendarDate,
  isUndisclosed: ActionTest,
): Row[] {
  const horizon = addDays(date, EVENT_HORIZON_DAYS);
  return [...new Set(members.map(({ instrument }) => instrument))]
    .filter(({ actions }) => actions.length > 0)
    .flatMap(({ actions, details }) =>
      datedBetween(actions, date, horizon).map((action) => ({ action, details })),
    )
    .filter(({ action }) => !isUndisclosed(action))
    .sort((a, b) => compareActions(a.action, b.action))
    .map(({ action, details }) => ({ ...action, name: details.name, isin: details.isin }));
}
