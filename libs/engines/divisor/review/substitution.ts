import type { Instrument, RebalanceFile } from '#facts';
import { type Decimal, ONE, required, sum, scaledToDecimal } from '#values';
import { holdingsOf } from '../holdings.js';
import type { Today } from '../parameters.js';
import type { Valuation } from '../valuation.js';
import { type Chosen, membersOfFile, type Selection } from './members.js';

/** The live basket at the previous close, and at today's. */
export interface Baskets {
  readonly previous: Valuation;
  readonly live: Valuation;
}

/**
 * Index Methodology §5.2: the committee's members, in the place of those that a universe gave. They
 * have the file's weights, or else the scheme's. The optimiser is not asked, as it could leave one out.
 */
export function substitutes(day: Today, file: RebalanceFile, baskets: Baskets): Selection {
  const { scheme } = day.parameters.weighting;
  const hasWeights = scheme !== 'price' && file.members.some(({ weight }) => weight !== undefined);
  const selection = membersOfFile(day, day.date, file, hasWeights);
  if (hasWeights || scheme !== 'yield-variance') return selection;
  return { ...selection, chosen: inPlaceOfLeavers(day, selection.chosen, baskets) };
}

/** Those who stay keep their weights. Those who join share the leavers', or else get the average. */
function inPlaceOfLeavers(day: Today, chosen: readonly Chosen[], baskets: Baskets): Chosen[] {
  const held = weightsBeforeRemovals(day, baskets);
  const members = new Set(chosen.map(({ instrument }) => instrument));
  const joining = chosen.filter(({ instrument }) => !held.has(instrument)).length;
  const vacated = sum([...held].flatMap(([each, weight]) => (members.has(each) ? [] : weight)));
  const share = () => (vacated.isZero() ? ONE.div(held.size) : vacated.div(joining));
  return chosen.map(({ instrument }) => ({
    instrument,
    supplied: held.get(instrument) ?? share(),
  }));
}

/** A member that an action removed at today's open still has its weight of the previous close. */
function weightsBeforeRemovals(day: Today, { previous, live }: Baskets): Map<Instrument, Decimal> {
  const weights = weightsOf(day, live);
  const removed = [...weightsOf(day, previous)].filter(([instrument]) => !weights.has(instrument));
  const rest = ONE.minus(sum(removed.map(([, weight]) => weight)));
  for (const [instrument, weight] of weights) weights.set(instrument, weight.times(rest));
  return new Map([...weights, ...removed]);
}

function weightsOf(day: Today, valuation: Valuation): Map<Instrument, Decimal> {
  const bySymbol = new Map(
    holdingsOf(day, valuation).map(({ symbol, weight }) => [symbol, scaledToDecimal(weight)]),
  );
  return new Map(
    valuation.basket.members.map(({ symbol, namedOn }) => [
      day.facts.instrument(symbol, namedOn),
      required(bySymbol.get(symbol), 'a weight'),
    ]),
  );
}
