import type { AsText, CalculatedDay, Change, Checkpoint, Definition, Holding } from '#engines';
import { Decimal, decimal, type Json, ONE, toText } from '#values';

/** What an index holds once any rebalance at a day's close is done. */
export interface ClosingBasket {
  readonly holdings: readonly AsText<Holding>[];
  readonly divisor: string | undefined;
}

export function closingBasketOf(day: CalculatedDay): ClosingBasket {
  const { holdings, proForma, divisor } = day.report();
  const isReplaced = proForma?.effective === day.date;
  return {
    holdings: isReplaced ? proForma.holdings : holdings,
    divisor: day.changes().findLast((change) => change.kind === 'divisor')?.divisor ?? divisor,
  };
}

/** No factor turns a level of zero into another level. */
export function canChainLink(published: CalculatedDay, corrected: CalculatedDay): boolean {
  return [published, corrected].every(({ level }) => decimal(level).gt(0));
}

/**
 * Chain-links a corrected calculation to a published one: the corrected state, scaled to the published
 * level. An index that goes on from it keeps its level, and earns the returns of the corrected data.
 */
export function chainLink(
  definition: Definition,
  published: CalculatedDay,
  corrected: CalculatedDay,
  cause: string,
): Checkpoint {
  const isSameLevel = published.level === corrected.level;
  const level = decimal(published.level);
  const held = definition.carry === 'rounded' ? corrected.level : corrected.report().unroundedLevel;
  const factor = isSameLevel ? ONE : level.div(held);
  const own = corrected.checkpoint();
  const linked = isSameLevel ? own : atLevel(definition, own, level, factor);
  const before = closingBasketOf(published);
  const after = scaled(closingBasketOf(corrected), factor);
  const changes = [
    ...holdingChanges(before, after, cause),
    ...divisorChanges(before, after, published.level, cause),
  ];
  return { ...linked, date: published.date, chainLink: { cause, changes } };
}

/** Scaling suits any state, but would also scale a charge in index points. */
function atLevel(
  definition: Definition,
  own: Checkpoint,
  level: Decimal,
  factor: Decimal,
): Checkpoint {
  const { engine, parameterSets, currency, base } = definition;
  const refusesScale = parameterSets.some(({ parameters }) =>
    engine.refuseDefinition?.(parameters, { currency, isScaled: true }),
  );
  if (refusesScale && engine.continueFrom) {
    const state = engine.continueFrom(engine.state.parse(own.state), level);
    return { ...own, state: engine.state.encode(state) as Json };
  }
  return { ...own, levelAtBase: toText(new Decimal(own.levelAtBase ?? base.value).div(factor)) };
}

/** The divisor moves, or where there is none the units do. */
function scaled({ holdings, divisor }: ClosingBasket, factor: Decimal): ClosingBasket {
  if (divisor !== undefined) return { holdings, divisor: toText(decimal(divisor).div(factor)) };
  const units = (holding: AsText<Holding>) => toText(factor.times(holding.units));
  return { holdings: holdings.map((each) => ({ ...each, units: units(each) })), divisor };
}

function holdingChanges(before: ClosingBasket, after: ClosingBasket, cause: string) {
  const held = new Map(before.holdings.map(({ symbol, units }) => [symbol, units]));
  const staying = new Set(after.holdings.map(({ symbol }) => symbol));
  const leaving = [...held.keys()]
    .filter((symbol) => !staying.has(symbol))
    .map((symbol): AsText<Change> => ({ kind: 'holding', cause, symbol, units: '0', weight: '0' }));
  const resized = after.holdings
    .filter(({ symbol, units }) => held.get(symbol) !== units)
    .map(({ price, carriedFrom, currency, fx, ...holding }): AsText<Change> => {
      return { kind: 'holding', cause, ...holding };
    });
  return [...leaving, ...resized];
}

function divisorChanges(
  { divisor: divisorBefore }: ClosingBasket,
  { divisor }: ClosingBasket,
  level: string,
  cause: string,
): AsText<Change>[] {
  if (divisorBefore === undefined || divisor === undefined || divisor === divisorBefore) return [];
  const marketValueBefore = toText(decimal(level).times(divisorBefore));
  const marketValueAfter = toText(decimal(level).times(divisor));
  return [
    {
      kind: 'divisor',
      cause,
      at: 'open',
      divisorBefore,
      divisor,
      marketValueBefore,
      marketValueAfter,
    },
  ];
}
