import { z } from 'zod';
import type { RebalanceFile } from '#facts';
import { type Decimal, sum } from '#values';
import type { Day } from '../day/day.js';
import { field } from '../definition/fields.js';
import type { Engine, Step } from '../engine.js';
import { MissingDataError } from '../errors.js';
import { weightsOf } from '../rebalance-files.js';
import type { Holding, Terms } from '../report.js';
import { saved } from '../saved.js';
import { withLevel } from '../strategy/chain.js';
import { holdingChanges } from '../strategy/holdings.js';
import { adjustClose, dividendAdjustment, growth, refuseOtherActions } from './growth.js';
import { moveOf } from './move.js';

/** §3.2. The next day continues from the rounded level. */
const LEVEL_PLACES = 18;

const parameters = field.group({ rebalance: field.schedule });
type Today = Day<z.output<typeof parameters>>;

const state = z.object({
  level: saved.decimal,
  components: z.array(
    z.object({ symbol: z.string(), weight: saved.decimal, price: saved.decimal }),
  ),
});
type State = z.output<typeof state>;

type Component = Omit<Holding, 'units'>;

/** A basket of a sponsor's weights that drift with their returns between rebalances. */
export const weightedReturn: Engine<z.output<typeof parameters>, State> = {
  name: 'weighted-return',
  version: 1,
  layout: 'basket',
  parameters,
  state,
  continueFrom: withLevel,
  series: () => [],
  needs: (_, span) => ({
    symbols: span.state?.components.map(({ symbol }) => symbol),
    rebalanceFilesFrom: span.from,
  }),
  memberRules: ({ rebalance }) => ({ rebalance }),
  rebalancing: ({ rebalance }) => ({
    schedule: rebalance,
    files: 'required',
    checkFile: weightsOf,
  }),

  start(day) {
    const file = day.todaysFile();
    if (!file) throw new MissingDataError(`the first day needs a rebalance file with weights`);
    day.useFile(file);
    return close(day, day.index.baseValue, targetsOf(day, file), {}, file);
  },

  step(previous, day) {
    const parts = opened(previous, day).map(({ instrument, actions, weight, close }) => {
      refuseOtherActions(actions);
      const price = day.securities.price(instrument);
      return { instrument, weight, close, price, growth: growth(price.value, close) };
    });
    // §3.1 gives the level, and §1.5 the weights after the day's drift.
    const basketGrowth = sum(parts.map((part) => part.weight.times(part.growth)));
    const level = previous.level.times(basketGrowth).toDecimalPlaces(LEVEL_PLACES);
    const drifted = parts.map(({ instrument, weight, price, growth }) => ({
      symbol: instrument.symbolOn(day.date),
      weight: weight.times(growth).div(basketGrowth),
      price: price.value,
      carriedFrom: price.date === day.date ? undefined : price.date,
    }));
    const components = parts.map(({ instrument, weight, close, price, growth }) => ({
      symbol: instrument.symbolOn(day.date),
      previousWeight: weight,
      previousPrice: close.afterSplits,
      price: price.value,
      dividendAdjustment: dividendAdjustment(close),
      growth,
    }));
    const terms = { previousLevel: previous.level, basketGrowth, components };
    return {
      ...close(day, level, drifted, terms, rebalanceFileOf(day)),
      move: () => moveOf(previous.level, parts),
    };
  },

  open: (previous, day) => ({
    holdings: holdingsOf(
      previous.level,
      opened(previous, day).map(({ instrument, weight, close }) => ({
        symbol: instrument.symbolOn(day.date),
        weight,
        price: close.exDividend,
      })),
    ),
  }),
};

function opened({ components }: State, day: Today) {
  return components.map(({ symbol, weight, price }) => {
    const instrument = day.facts.instrument(symbol, day.previous);
    const actions = day.securities.actions(instrument);
    return { instrument, actions, weight, close: adjustClose(price, actions) };
  });
}

/** §2.2 on the schedule, §2.3 off it. */
function rebalanceFileOf(day: Today): RebalanceFile | undefined {
  const file = day.todaysFile();
  const isScheduled = day.isRebalanceDay(day.parameters.rebalance);
  if (file) day.useFile(file, { isOffSchedule: !isScheduled });
  else if (isScheduled) day.lackFile();
  return file;
}

function targetsOf(day: Today, file: RebalanceFile): Component[] {
  return weightsOf(file).map(({ symbol, weight }) => {
    const instrument = day.facts.instrument(symbol, day.date);
    const currency = day.securities.currency(instrument);
    if (currency !== day.index.currency) {
      day.journal.warn(`${symbol} is priced in ${currency}, and its returns are not converted`);
    }
    const price = day.securities.price(instrument);
    const carriedFrom = price.date === day.date ? undefined : price.date;
    return { symbol, weight, price: price.value, carriedFrom };
  });
}

function close(
  day: Today,
  level: Decimal,
  held: readonly Component[],
  terms: Terms,
  file: RebalanceFile | undefined,
): Step<State> {
  const targets = file && holdingsOf(level, targetsOf(day, file));
  const components = (targets ?? held).map(({ symbol, weight, price }) => ({
    symbol,
    weight,
    price,
  }));
  const before = day.isFirst ? [] : held.map(({ symbol }) => ({ series: symbol }));
  return {
    state: { level, components },
    level,
    changes: targets && holdingChanges(day, before, targets),
    report: () => ({
      terms: { ...terms, rebalanced: targets !== undefined },
      holdings: holdingsOf(level, held),
      proForma: targets && { determination: day.date, effective: day.date, holdings: targets },
    }),
  };
}

function holdingsOf(level: Decimal, components: readonly Component[]): Holding[] {
  return components.map((each) => ({ ...each, units: level.times(each.weight).div(each.price) }));
}
