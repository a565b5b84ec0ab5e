import type { Facts, Instrument } from '#facts';
import {
  type CalendarDate,
  compareText,
  Decimal,
  entryOf,
  groupBy,
  InputError,
  sum,
  toText,
  ZERO,
} from '#values';
import { type Classified, classify, type Grouping, totalsBy } from './classification.js';
import { ATTRIBUTED_EFFECTS, type AttributedEffect, type Ledger } from './ledger.js';

const PLACES = 14;
const LAST_PLACE = new Decimal(`1e-${PLACES}`);

/** The group of what no holding gained or lost. */
export const NO_HOLDING = 'Index-level items';

export interface AttributionItem extends Classified {
  /** The `symbol` of an item of the index itself, such as its costs, is the name of that effect. */
  readonly kind: 'holding' | 'index';
  readonly contribution: string;
  /** They sum to `contribution`. */
  readonly effects: Partial<Record<AttributedEffect, string>>;
}

export interface Contribution {
  readonly name: string;
  readonly contribution: string;
}

/** Fractions of the level of `from`. Each list sums to `return` to the last digit, the largest first. */
export interface Attribution {
  readonly from: CalendarDate;
  readonly to: CalendarDate;
  readonly fromLevel: string;
  readonly toLevel: string;
  readonly return: string;
  readonly items: readonly AttributionItem[];
  readonly effects: readonly Contribution[];
  readonly sectors: readonly Contribution[];
  readonly countries: readonly Contribution[];
}

/** One effect of one holding, or of the index itself. */
interface Cell {
  readonly owner: Instrument | AttributedEffect;
  readonly effect: AttributedEffect;
  readonly value: Decimal;
}

/** `facts` follow each holding through its changes of symbol, and classify it on the last day. */
export function attributionOf(ledger: Ledger, facts: Facts): Attribution {
  const { first, last } = ledger;
  const base = new Decimal(first.level);
  if (base.lte(0)) {
    throw new InputError(`there is no return from ${first.date}, whose level is ${first.level}`);
  }
  const total = new Decimal(last.level).minus(base).div(base).toDecimalPlaces(PLACES);
  const exact = cellsOf(ledger, facts).map((cell) => ({ ...cell, value: cell.value.div(base) }));
  const cells = roundedToSum(exact, total);
  const items = [...groupBy(cells, ({ owner }) => owner)]
    .map(([owner, own]) => itemOf(owner, own, facts, last.date))
    .filter(({ kind, contribution }) => kind === 'holding' || contribution !== '0')
    .sort(
      (a, b) => new Decimal(b.contribution).cmp(a.contribution) || compareText(a.symbol, b.symbol),
    );
  const by = (grouping: Grouping) =>
    totalsBy(
      items,
      (item) => (item.kind === 'index' ? NO_HOLDING : item[grouping]),
      ({ contribution }) => contribution,
    ).map(contributionOf);
  const effects = totalsBy(
    cells.filter(({ value }) => !value.isZero()),
    ({ effect }) => effect,
    ({ value }) => toText(value),
  );
  return {
    from: first.date,
    to: last.date,
    fromLevel: first.level,
    toLevel: last.level,
    return: toText(total),
    items,
    effects: effects.map(contributionOf),
    sectors: by('sector'),
    countries: by('country'),
  };
}

function cellsOf({ accounts }: Ledger, facts: Facts): Cell[] {
  const byOwner = new Map<Cell['owner'], Map<AttributedEffect, Decimal>>();
  for (const { holding, points } of accounts) {
    for (const [effect, gains] of points) {
      const owner = holding ? facts.instrument(holding.symbol, holding.date) : effect;
      const own = entryOf(byOwner, owner, () => new Map<AttributedEffect, Decimal>());
      own.set(effect, gains.total().plus(own.get(effect) ?? ZERO));
    }
  }
  return [...byOwner].flatMap(([owner, own]) =>
    [...own].map(([effect, value]) => ({ owner, effect, value })),
  );
}

/** The largest remainder method: those that rounding moved furthest give back a unit of the last place. */
function roundedToSum(cells: readonly Cell[], total: Decimal): Cell[] {
  const rounded = cells.map((cell) => {
    const value = cell.value.toDecimalPlaces(PLACES);
    return { cell: { ...cell, value }, remainder: cell.value.minus(value) };
  });
  const short = total.minus(sum(rounded.map(({ cell }) => cell.value)));
  const sign = short.isNegative() ? -1 : 1;
  const count = short.abs().div(LAST_PLACE).toNumber();
  return rounded
    .sort((a, b) => sign * b.remainder.cmp(a.remainder))
    .map(({ cell }, at) =>
      at < count ? { ...cell, value: cell.value.plus(LAST_PLACE.times(sign)) } : cell,
    );
}

function itemOf(
  owner: Cell['owner'],
  cells: readonly Cell[],
  facts: Facts,
  date: CalendarDate,
): AttributionItem {
  const effects: AttributionItem['effects'] = {};
  for (const effect of ATTRIBUTED_EFFECTS) {
    const value = cells.find((cell) => cell.effect === effect)?.value;
    if (value && !value.isZero()) effects[effect] = toText(value);
  }
  const contribution = toText(sum(cells.map(({ value }) => value)));
  if (typeof owner === 'string') return { symbol: owner, kind: 'index', contribution, effects };
  return { ...classify(facts, owner, date), kind: 'holding', contribution, effects };
}

function contributionOf({ name, total }: { name: string; total: Decimal }): Contribution {
  return { name, contribution: toText(total) };
}
