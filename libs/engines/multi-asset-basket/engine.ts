import { z } from 'zod';
import { type Decimal, sum, ZERO } from '#values';
import type { Engine, Step } from '../engine.js';
import { saved } from '../saved.js';
import { holdingChanges, holdingsOfUnits } from '../strategy/holdings.js';
import { lagged, remember } from '../strategy/lags.js';
import { notePreviousValue } from '../strategy/prices.js';
import { lagOf, type Parameters, parameters, refuseChange, type Today } from './parameters.js';
import {
  endPeriod,
  type Position,
  revalue,
  savedPosition,
  startPeriod,
  trade,
  transactionCost,
  type Valued,
} from './positions.js';
import { checkStart, needs, type Target, targetsOf } from './targets.js';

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
  version: 1,
  parameters,
  state,
  series: ({ constituents }) => constituents.map(({ series }) => series),
  needs,
  refuseChange,
  rebalancing: ({ rebalance, determinationLag }) => ({
    schedule: rebalance,
    files: 'none',
    determinationDay: (start, { calendar }) => calendar.shift(start, -determinationLag),
  }),
  start: (day) => calculate(day, { levels: [], positions: [] }),
  step: (previous, day) => calculate(day, previous),
};

function calculate(day: Today, previous: State): Step<State> {
  const { parameters, index } = day;
  const isStart = day.isFirst || day.isRebalanceDay(parameters.rebalance);
  if (isStart) checkStart(day);
  const valued = revalue(day, previous.positions);
  if (valued.every(({ position }) => position.timezoneLagged)) {
    for (const { position } of valued) notePreviousValue(day, position.series);
  }

  // Equations 1, 2 and 5. The first day has no adjustments.
  const previousLevel = day.isFirst ? undefined : lagged(previous.levels, 0);
  const unitsReturn = sum(valued.map((each) => each.unitsReturn));
  const beforeCosts = previousLevel?.plus(unitsReturn) ?? index.baseValue;
  const orders = isStart
    ? startOrders(day, valued, [beforeCosts, ...previous.levels])
    : continuedOrders(day, valued);
  const adjustment = sum(orders.map(({ position }) => costOf(day, position)));
  const level = beforeCosts.plus(adjustment);

  const positions = orders.map(({ position }) => trade(position));
  const holdings = holdingsOfUnits(
    level,
    positions.map((each) => ({ ...each, currency: day.series.currency(each.series) })),
  );
  const determinationDate = isStart ? day.ago(parameters.determinationLag) : undefined;
  const terms = { previousLevel, unitsReturn, adjustment, determinationDate };
  return {
    state: { levels: remember(previous.levels, level, lagOf(parameters, 'level')), positions },
    level,
    changes: holdingChanges(day, previous.positions, holdings),
    report: () => ({
      terms: { ...terms, constituents: orders.map((order) => termsOf(day, order)) },
      holdings,
    }),
  };
}

/** The first day buys everything at once, and a dropped constituent is sold at once. */
function startOrders(day: Today, valued: readonly Valued[], levels: readonly Decimal[]): Order[] {
  const targets = targetsOf(day, levels);
  return valued.map((each, place) => {
    const target = targets[place];
    const length = day.isFirst ? 1 : (day.parameters.constituents[place]?.rebalanceLength ?? 1);
    return { ...each, target, position: startPeriod(each.position, target?.units ?? ZERO, length) };
  });
}

/** The glossary's cut-off: a period stops before the next one's determination day. */
function continuedOrders(day: Today, valued: readonly Valued[]): readonly Order[] {
  if (valued.every(({ position }) => position.daysLeft === 0)) return valued;
  const { rebalance, determinationLag } = day.parameters;
  const nextStart = day.index.rebalances(rebalance).after(day.date).date;
  if (day.calendar.countBetween(day.date, nextStart) > determinationLag) return valued;
  return valued.map((each) => ({ ...each, position: endPeriod(each.position) }));
}

function costOf(day: Today, position: Position): Decimal {
  return day.isFirst ? ZERO : transactionCost(position);
}

function termsOf(day: Today, { position, previous, unitsReturn, target }: Order) {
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
    incrementalUnits: position.dailyUnits,
    transactionCost: costOf(day, position),
  };
}
