import { type CalendarDate, type Decimal, InputError, ONE, timeAt, ZERO } from '#values';
import type { MissingInput } from '../day/missing-input.js';
import type { Engine, Step } from '../engine.js';
import { MissingDataError } from '../errors.js';
import type { HoldingChange, Terms } from '../report.js';
import { cappedExposure } from '../statistics/series.js';
import { tenorsOf } from './curve.js';
import { impliedVolatility } from './implied-volatility.js';
import { moveOf } from './move.js';
import { needsOf } from './needs.js';
import { type Parameters, parameters, type Today } from './parameters.js';
import { latestVolatility, proFormaOf } from './pro-forma.js';
import { type Found, isFound, type Reading } from './reading.js';
import { rebalancePrice } from './rebalance-price.js';
import { type State, state, unitsOf, valueAt, type Week } from './week.js';
import { twapWindow } from './windows.js';

/** A leveraged position in one underlying, reset each week to a target over implied volatility. */
export const definedVolatility: Engine<Parameters, State> = {
  name: 'defined-volatility',
  version: 2,
  revisions: {
    2: 'The pro-forma file gives the holding of the coming rebalance. No level changes.',
  },
  layout: 'strategy',
  parameters,
  state,
  series: ({ underlying, impliedVolatility: source }) => [
    underlying,
    ...('series' in source ? [source.series] : tenorsOf(source.curve).map(({ symbol }) => symbol)),
  ],
  interestRates: ({ impliedVolatility: source }) =>
    'series' in source ? [] : tenorsOf(source.curve).map(({ symbol }) => symbol),
  rateCalendar: ({ rateCalendar }) => rateCalendar,
  needs: (_, span) => needsOf(span),
  optionalInputs: ({ impliedVolatility: source }) => ({
    series: 'series' in source ? [] : tenorsOf(source.curve).map(({ symbol }) => symbol),
  }),
  rebalancing: ({ rebalance }) => ({ schedule: rebalance, files: 'none' }),
  postponesRebalances: true,
  tickMarks: (calendar, date) => twapWindow(calendar, date).marks.map(({ time }) => time),

  start(day) {
    const { price, volatility } = firstInputs(day);
    // It is the close that equals the base value, so the TWAP level is worked back from it.
    const unit = weekFrom(day, ONE, price, volatility);
    const growth = valueAt(unit, day.series.level(unit.underlying), day.date).level;
    if (growth.isZero()) throw new InputError('the first day loses everything after its TWAP');
    const week = { ...unit, twapLevel: day.index.baseValue.div(growth) };
    const rebalance = rebalanceTerms(day, price, volatility);
    return close(day, stateAfter(day, week, volatility), { rebalance });
  },

  step(previous, day) {
    const step = holdOrRebalance(previous, day);
    return { ...step, move: () => moveOf(day, previous.week, step) };
  },
};

function holdOrRebalance(previous: State, day: Today): Step<State> {
  const today = day.index.rebalances(day.parameters.rebalance).on(day.date);
  const scheduled = today?.scheduled ?? previous.postponed;
  if (!scheduled) return close(day, previous, {});
  const disruption = disruptionOf(day);
  if (disruption) return postpone(day, previous, scheduled, disruption);
  return rebalance(day, previous, scheduled);
}

/** Index Maintenance: what keeps a day from rebalancing, whatever data it has. */
function disruptionOf({ index, calendar, date }: Today): string | undefined {
  if (index.isDisrupted(date)) return 'a market disruption is on record';
  const halt = calendar.haltInstant(date);
  if (halt === undefined || halt >= twapWindow(calendar, date).end) return undefined;
  return `trading halted at ${timeAt(halt, calendar.timeZone)}, before the TWAP period ended`;
}

function firstInputs(day: Today): { price: Found; volatility: Found } {
  const refusal = 'the first day must be able to rebalance, but';
  const disruption = disruptionOf(day);
  if (disruption) throw new InputError(`${refusal} ${disruption}`);
  const { underlying, rebalance } = day.parameters;
  const price = rebalancePrice(day, underlying);
  // A first day off the schedule stands in for the last scheduled one.
  const scheduled = () => day.index.rebalances(rebalance).onOrBefore(day.date).scheduled;
  const volatility = impliedVolatility(day, scheduled);
  if (isFound(price) && isFound(volatility)) return { price, volatility };
  const missing = missingAmong([price, volatility]);
  const remedy = isFound(volatility) ? '' : `. ${remedyFor(day.parameters)}`;
  throw new MissingDataError(`${refusal} ${describeMissing(missing)}${remedy}`);
}

function remedyFor({ impliedVolatility: source }: Parameters): string {
  if ('series' in source) return 'Load it, or name another volatility in impliedVolatility.series.';
  return (
    'For days without option quotes, name a published volatility in impliedVolatility.series, ' +
    'and move to the options with an entry of changes.'
  );
}

/** Step one closes the old week out at the rebalance price. Step two starts the new one from there. */
function rebalance(day: Today, previous: State, scheduled: CalendarDate): Step<State> {
  const old = previous.week;
  const { underlying } = day.parameters;
  const price = rebalancePrice(day, underlying);
  const oldPrice = old.underlying === underlying ? price : rebalancePrice(day, old.underlying);
  const volatility = impliedVolatility(day, () => scheduled);
  if (!isFound(price) || !isFound(oldPrice) || !isFound(volatility)) {
    const missing = missingAmong([oldPrice, price, volatility]);
    for (const input of missing) day.journal.lack(input);
    return postpone(day, previous, scheduled, describeMissing(missing));
  }
  const { level, ...closing } = valueAt(old, oldPrice.value, day.date);
  const closedWeek = { ...old, ...closing, level, ...(oldPrice !== price && oldPrice.terms) };
  const terms = { rebalance: { scheduled, closedWeek, ...rebalanceTerms(day, price, volatility) } };
  const week = weekFrom(day, level, price, volatility);
  return close(day, stateAfter(day, week, volatility), terms, old);
}

function stateAfter(day: Today, week: Week, volatility: Found): State {
  if (day.engineVersion < 2) return { week, postponed: null };
  return { week, postponed: null, impliedVolatility: volatility.value };
}

function postpone(
  day: Today,
  previous: State,
  scheduled: CalendarDate,
  reason: string,
): Step<State> {
  day.journal.warn(`the rebalance scheduled for ${scheduled} is postponed: ${reason}`);
  day.journal.postponement = { scheduled, reason, isRepeated: previous.postponed !== null };
  return close(day, { ...previous, postponed: scheduled }, { postponed: { scheduled, reason } });
}

function missingAmong(readings: readonly Reading[]): MissingInput[] {
  return [...new Set(readings)].flatMap((reading) => (isFound(reading) ? [] : [reading]));
}

function describeMissing(missing: readonly MissingInput[]): string {
  return `it lacks ${missing.map(({ message }) => message).join(' and ')}`;
}

function weekFrom(day: Today, twapLevel: Decimal, price: Found, volatility: Found): Week {
  const { underlying, target, leverageCap, decrement, floor } = day.parameters;
  return {
    rebalancedOn: day.date,
    underlying,
    twapLevel,
    underlyingTwap: price.value,
    leverage: cappedExposure(target, volatility.value, leverageCap),
    decrement,
    floor,
  };
}

function rebalanceTerms({ parameters }: Today, price: Found, volatility: Found): Terms {
  return {
    target: parameters.target,
    leverageCap: parameters.leverageCap,
    price: { value: price.value, ...price.terms },
    impliedVolatility: { value: volatility.value, ...volatility.terms },
  };
}

function close(day: Today, next: State, terms: Terms, old?: Week): Step<State> {
  const { week } = next;
  const price = day.series.observedLevel(week.underlying);
  const { level: grown, ...valued } = valueAt(week, price.value, day.date);
  const level = day.isFirst ? day.index.baseValue : grown;
  const rebalanced = week.rebalancedOn === day.date;
  const hasProForma = day.engineVersion >= 2;
  const volatility = hasProForma && !rebalanced ? latestVolatility(day, next) : undefined;
  return {
    state: next,
    level,
    changes: rebalanced ? holdingChanges(day, week, old) : [],
    report() {
      const units = unitsOf(week);
      const holding = {
        symbol: symbolOf(day, week),
        price: price.value,
        carriedFrom: price.date === day.date ? undefined : price.date,
        units,
        weight: level.isZero() ? ZERO : units.times(price.value).div(level),
      };
      return {
        terms: { ...week, ...valued, rebalanced, ...terms },
        holdings: [holding],
        proForma: hasProForma ? proFormaOf(day, next, { level, holding, volatility }) : undefined,
      };
    },
  };
}

function holdingChanges(day: Today, week: Week, old: Week | undefined): HoldingChange[] {
  const change = { kind: 'holding', cause: `rebalance of ${day.date}` } as const;
  const symbol = symbolOf(day, week);
  const held = { ...change, symbol, units: unitsOf(week), weight: week.leverage };
  if (!old || symbolOf(day, old) === symbol) return [held];
  return [{ ...change, symbol: symbolOf(day, old), units: ZERO, weight: ZERO }, held];
}

function symbolOf(day: Today, { underlying }: Week): string {
  return day.series.instrument(underlying).symbolOn(day.date);
}
