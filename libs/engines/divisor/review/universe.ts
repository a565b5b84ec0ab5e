import { CROSS_CURRENCIES, describeAction, type Instrument } from '#facts';
import { type CalendarDate, compareText, Decimal } from '#values';
import type { Term, Terms } from '../../report.js';
import type { Today, Universe } from '../parameters.js';
import { Figures } from './figures.js';
import { exitOf, type Selection } from './members.js';
import { RETURN_DAYS } from './returns.js';

const CROSS = `(${CROSS_CURRENCIES.join('|')})`;
const CURRENCY_PAIR = new RegExp(`^(${CROSS}[A-Z]{3}|[A-Z]{3}${CROSS})$`);

interface Failure extends Terms {
  readonly screen: string;
  /** The candidate's own figure; null if it has none. */
  readonly value: Term;
  readonly required?: Term;
}

interface Verdict {
  readonly figures?: Terms;
  readonly failed: readonly Failure[];
}

/** Index Methodology §1, with a record of why each known instrument is in or out. */
export function screen(day: Today, date: CalendarDate, universe: Universe): Selection {
  const figures = new Figures(day, date);
  const included = new Set(
    universe.include.map((symbol) => day.facts.named(symbol, day.index.startDate)),
  );
  // A symbol that is given up, or not yet taken, names an instrument without a trace in the data.
  const known = day.facts
    .instrumentsOn(date)
    .filter((each) => each.details.type !== undefined || isQuotedSecurity(day, each, date));
  const candidates = [...new Set([...known, ...included])].map((instrument) => {
    const symbol = instrument.symbolOn(date);
    const isIncluded = included.has(instrument);
    const barred =
      (isIncluded ? undefined : typeFailure(instrument, universe)) ??
      dataFailure(day, instrument, date);
    if (isIncluded && barred) {
      day.journal.warn(`${symbol} is to be included, but fails the ${barred.screen} screen`);
    }
    const isMeasured = !barred && !isIncluded;
    const verdict = isMeasured
      ? measure(figures, instrument, universe)
      : { failed: barred ? [barred] : [] };
    return { instrument, symbol, isIncluded, isEligible: verdict.failed.length === 0, ...verdict };
  });
  candidates.sort((a, b) => compareText(a.symbol, b.symbol));
  return {
    chosen: candidates.filter(({ isEligible }) => isEligible),
    terms: () => ({ candidates: candidates.map(({ instrument, ...terms }) => terms) }),
  };
}

function isQuotedSecurity(day: Today, instrument: Instrument, date: CalendarDate): boolean {
  const closes = day.observations.seriesOf(instrument, 'close');
  const isQuoted = closes.length > 0 && closes.dateAt(0) <= date;
  return isQuoted && !CURRENCY_PAIR.test(instrument.symbolOn(date));
}

function typeFailure({ details: { type } }: Instrument, { types }: Universe): Failure | undefined {
  if (!types || types.some((each) => each.toLowerCase() === type?.toLowerCase())) return undefined;
  return { screen: 'type', value: type ?? null, required: types.join(', ') };
}

/** What rules an instrument out even if it is to be included. */
function dataFailure(day: Today, instrument: Instrument, date: CalendarDate): Failure | undefined {
  const { observations, calendar } = day;
  const exit = exitOf(day, instrument, date);
  if (exit) return { screen: 'listing', value: describeAction(exit) };
  const days = { price: date, history: calendar.shift(date, -RETURN_DAYS) };
  for (const [screen, on] of Object.entries(days)) {
    const last = observations.latest(instrument, 'close', on);
    if (last?.value.gt(0) && observations.has(instrument, 'close', on)) continue;
    return { screen, value: last?.date ?? null, required: on };
  }
  return undefined;
}

/** Every screen is measured, so that the record shows all that a candidate lacks. */
function measure(of: Figures, instrument: Instrument, universe: Universe): Verdict {
  const figures: Record<string, Term> = {};
  const failed: Failure[] = [];
  const test = (
    screen: string,
    required: Decimal | undefined,
    figure: () => Decimal | undefined,
  ) => {
    if (!required || required.isZero()) return;
    const value = figure() ?? null;
    figures[screen] = value;
    if (!value?.gte(required)) failed.push({ screen, value, required });
  };
  const years = universe.minDividendYears ?? 0;
  test('marketCap', universe.minMarketCap, () => of.marketCap(instrument));
  test('tradedValue', universe.minTradedValue, () => of.tradedValue(instrument));
  test('dividendYears', new Decimal(years), () => of.dividendYears(instrument, years));
  test('yield', universe.minYield, () => of.yield(instrument));
  return { figures, failed };
}
