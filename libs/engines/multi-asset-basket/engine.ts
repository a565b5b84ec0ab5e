import { z } from 'zod';
import { type CalendarDate, type Decimal, sum, ZERO } from '#values';
import type { Engine, Step } from '../engine.js';
import type { Holding, ProForma } from '../report.js';
import { saved } from '../saved.js';
import { withNewestLevel } from '../strategy/chain.js';
import { holdingChanges, holdingsOfUnits } from '../strategy/holdings.js';
import { lagged, remember } from '../strategy/lags.js';
import { BasketDays } from './days.js';
import { moveOf } from './move.js';
import {
  calendarsOf,
  levelsKept,
  type Parameters,
  parameters,
  refuseChange,
  type Today,
} from './parameters.js';
import { checkPeriod, determinedStart, needs, type Session, sessionOf } from './periods.js';
import {
  endPeriod,
  incrementalUnits,
  type Position,
  revalue,
  savedPosition,
  startPeriod,
  trade,
  transactionCost,
  type Valued,
} from './positions.js';
import { noteLaggedPrices } from './prices.js';
import { type Target, targetsOf } from './targets.js';

const state = z.object({
  /** Newest first. */
  levels: z.array(saved.decimal),
  positions: z.array(savedPosition),
});
type State = z.output<typeof state>;

/** A position with today's incremental units set, and its target if a period starts today. */
interface Order extends Valued {
  readonly target?: Target | undefined;
}

/** Versa section 3: units of several indices, traded to their weights over rebalance periods. */
export const multiAssetBasket: Engine<Parameters, State> = {
  name: 'multi-asset-basket',
  version: 3,
  revisions: {
    2: "A level with a carried exchange rate is marked as carried. The holidays of a currency pair's own calendar are not stale days.",
    3: "A constituent's Pricing Days are those of its own calendar, and a market disruption on record postpones a trade up to the cut-off date.",
  },
  layout: 'strategy',
  parameters,
  state,
  continueFrom: withNewestLevel,
  series: ({ constituents }) => constituents.map(({ series }) => series),
  calendars: calendarsOf,
  needs,
  convertsCurrency: true,
  skipsOwnHolidaysFrom: 2,
  refuseChange,
  rebalancing: (parameters) => ({
    schedule: parameters.rebalance,
    calendar: parameters.calendars.rebalance,
    files: 'none',
    determinationDay: (start, index) => new BasketDays(parameters, index).determination(start),
  }),
  start: (day) => calculate(day, { levels: [], positions: [] }),
  step: (previous, day) => calculate(day, previous),
};

function calculate(day: Today, previous: State): Step<State> {
  day.journal.marksCarriedRates = day.engineVersion >= 2;
  const days = new BasketDays(day.parameters, day.index);
  const start = determinedStart(day, days);
  if (start) checkPeriod(day, days, start);
  const valued = revalue(day, previous.positions);
  noteLaggedPrices(
    day,
    valued.map(({ position }) => position),
  );

  // Equations 1, 2 and 5. Target units use the level before the day's costs, which depend on them.
  const previousLevel = day.isFirst ? undefined : lagged(previous.levels, 0);
  const unitsReturn = sum(valued.map((each) => each.unitsReturn));
  const beforeCosts = previousLevel?.plus(unitsReturn) ?? day.index.baseValue;
  const targets = start && targetsOf(day, days, start, [beforeCosts, ...previous.levels]);
  const orders = ordersOf(day, valued, start, targets);
  const session = sessionOf(
    day,
    days,
    orders.some(({ position }) => position.daysLeft > 0),
  );
  const adjustment = sum(orders.map(({ position }) => costOf(day, position, session)));
  const level = beforeCosts.plus(adjustment);

  const levels = remember(previous.levels, level, levelsKept(day.parameters));
  const positions = orders.map(({ position }) => trade(position, session));
  const holdings = holdingsOf(day, level, positions);
  const period = start && { determination: days.determination(start), effective: start };
  const proForma = period && targets && proFormaOf(day, period, targets, level, positions);
  const determinationDate = start === day.date ? proForma?.determination : undefined;
  const terms = { previousLevel, unitsReturn, adjustment, determinationDate };
  const postponed = session === 'postponed' || undefined;
  return {
    state: { levels, positions },
    level,
    changes: holdingChanges(day, previous.positions, holdings),
    move: day.isFirst ? undefined : () => moveOf(day, valued, adjustment),
    report: () => ({
      terms: {
        ...terms,
        postponed,
        constituents: orders.map((order) => termsOf(day, order, session)),
      },
      holdings,
      proForma,
    }),
  };
}

function ordersOf(
  day: Today,
  valued: readonly Valued[],
  start: CalendarDate | undefined,
  targets: readonly Target[] = [],
): readonly Order[] {
  if (!start) return valued;
  // The glossary's cut-off: a period stops before the next one's determination day.
  if (start > day.date)
    return valued.map((each) => ({ ...each, position: endPeriod(each.position) }));
  // The first day buys everything at once, and a dropped constituent is sold at once.
  return valued.map((each, place) => {
    const target = targets[place];
    const length = day.isFirst ? 1 : (day.parameters.constituents[place]?.rebalanceLength ?? 1);
    return { ...each, target, position: startPeriod(each.position, target?.units ?? ZERO, length) };
  });
}

function holdingsOf(day: Today, level: Decimal, positions: readonly Position[]): Holding[] {
  const priced = positions.map((each) => ({ ...each, currency: day.series.currency(each.series) }));
  return holdingsOfUnits(level, priced);
}

/** The target units at today's prices. There is none if other parameters will govern the period. */
function proFormaOf(
  day: Today,
  period: Omit<ProForma, 'holdings'>,
  targets: readonly Target[],
  level: Decimal,
  positions: readonly Position[],
): ProForma | undefined {
  if (day.parametersOn(period.effective) !== day.parameters) return undefined;
  const coming = positions.flatMap((each, place) => {
    const target = targets[place];
    return target ? [{ ...each, units: target.units }] : [];
  });
  return { ...period, holdings: holdingsOf(day, level, coming) };
}

function costOf(day: Today, position: Position, session: Session): Decimal {
  return day.isFirst ? ZERO : transactionCost(position, session);
}

function termsOf(day: Today, { position, previous, unitsReturn, target }: Order, session: Session) {
  return {
    series: position.series,
    funded: position.funded,
    units: position.units,
    previousPrice: previous?.price,
    previousFx: previous?.fx,
    price: position.price,
    fx: position.fx,
    unitsReturn,
    target,
    incrementalUnits: incrementalUnits(position, session),
    transactionCost: costOf(day, position, session),
  };
}
