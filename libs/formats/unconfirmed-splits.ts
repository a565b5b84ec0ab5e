import { actionKey, type CorporateAction, type Facts, ratioOf } from '#facts';
import { dayNumberOf, type Decimal, groupBy, ONE } from '#values';
import { optionName } from './options.js';
import type { DrainingSink } from './source.js';

// Yahoo's closes are adjusted for splits, but its splits also come in a file of their own, which may
// go with anyone's closes. Only those closes can tell whether such a split has been counted already.

/** The move of a smaller split may be lost in an ordinary day's. */
const SMALLEST_PLAIN_SPLIT = '1.15';

export interface SettledSplits {
  /** Those that the closes do not allow for, or about which they say nothing. */
  readonly splits: CorporateAction[];
  readonly warnings: string[];
}

interface Evidence {
  readonly size: Decimal;
  readonly isAdjusted: boolean;
}

export function deliverUnconfirmed(sink: DrainingSink, split: CorporateAction): void {
  if (sink.unconfirmedSplit) sink.unconfirmedSplit(split);
  else sink.action(split);
}

/** How many times the larger of a fraction's two sides is the smaller. */
const sizeOf = (fraction: Decimal) => (fraction.gte(ONE) ? fraction : ONE.div(fraction));

/** Whether the close of the ex-date is nearer to the one before it with the split or without. */
function evidenceOf(facts: Facts, split: CorporateAction): Evidence | undefined {
  const closes = facts.instrument(split.symbol, split.exDate).series('close');
  const last = closes.positionOn(dayNumberOf(split.exDate) - 1);
  if (last < 0 || last + 1 >= closes.length) return undefined;
  const growth = closes.valueAt(last + 1).div(closes.valueAt(last));
  const { received, held } = ratioOf(split);
  const ratio = received.div(held);
  return { size: sizeOf(ratio), isAdjusted: sizeOf(growth).lt(sizeOf(growth.times(ratio))) };
}

/** Keeps the splits that the closes still need. A small one goes the way of its symbol's largest. */
export function settleSplits(facts: Facts, unconfirmed: readonly CorporateAction[]): SettledSplits {
  const settled: SettledSplits = { splits: [], warnings: [] };
  for (const splits of groupBy(unconfirmed, ({ symbol }) => symbol).values()) {
    const found = splits.map((split) => evidenceOf(facts, split));
    const [largest] = found.flatMap((each) => each ?? []).sort((a, b) => b.size.cmp(a.size));
    for (const [at, split] of splits.entries()) {
      const evidence = found[at]?.size.lt(SMALLEST_PLAIN_SPLIT) ? largest : found[at];
      if (!evidence?.isAdjusted) settled.splits.push(split);
      if (evidence?.isAdjusted !== false) settled.warnings.push(warningAbout(split, evidence));
    }
  }
  return settled;
}

function warningAbout(split: CorporateAction, evidence: Evidence | undefined): string {
  const what = `the ${actionKey(split)}`;
  if (!evidence) {
    return `${what} counts, as there are no closes around it yet. Beside Yahoo's, which are adjusted for it, it would count twice`;
  }
  return `${what} was left out, as the closes are adjusted for it already. If they are not, say ${optionName('column', 'split=Stock Splits')}`;
}
