import { compareText, type Decimal, decimal, sum, toPercent, toText, ZERO } from '#values';
import type { AsText, Holding } from '../report.js';

/** What one holding added to a day's move, as a fraction of the previous level. */
export interface Contribution {
  readonly symbol: string;
  readonly contribution: string;
}

export interface LevelMove {
  /** Both as published. */
  readonly previousLevel: string;
  readonly level: string;
}

const CONTRIBUTION_PLACES = 6;

/** From a level of zero, any move is too large. */
export function exceeds({ previousLevel, level }: LevelMove, maxMove: Decimal): boolean {
  const previous = decimal(previousLevel);
  return decimal(level).minus(previous).abs().gt(previous.abs().times(maxMove));
}

export function describeLevelMove({ previousLevel, level }: LevelMove, maxMove: Decimal): string {
  const previous = decimal(previousLevel);
  const change = decimal(level).minus(previous);
  const by = previous.isZero() ? '' : ` by ${signedPercent(change.div(previous.abs()))},`;
  return (
    `the level moves${by} from ${previousLevel} to ${level}, ` +
    `which is more than its publication.maxMove of ${toPercent(maxMove)}`
  );
}

export function signedPercent(fraction: Decimal): string {
  return `${fraction.gt(0) ? '+' : ''}${toText(fraction.times(100), 1)}%`;
}

export interface HoldingsOfDay {
  /** After the day's corporate actions, at the previous closes. */
  readonly opened: readonly AsText<Holding>[];
  readonly closed: readonly AsText<Holding>[];
  /** Those that left at the open at a price other than their last close. */
  readonly revalued: readonly string[];
}

/**
 * The holdings that moved a level, the largest effect first. This points an operator to the cause,
 * and is no attribution: costs and interest are left out, and leavers share what is unexplained.
 */
export function moversOf(move: LevelMove, holdings: HoldingsOfDay): Contribution[] {
  const previous = decimal(move.previousLevel);
  if (previous.isZero()) return [];
  const growth = decimal(move.level).div(previous);
  const closed = new Map(holdings.closed.map((holding) => [holding.symbol, holding]));
  const parts = holdings.opened.map((opened) => ({
    symbol: opened.symbol,
    part: gainOf(opened, closed.get(opened.symbol), growth),
  }));
  if (holdings.revalued.length > 0) {
    const rest = growth.minus(1).minus(sum(parts.map(({ part }) => part)));
    parts.push({ symbol: holdings.revalued.join(', '), part: rest });
  }
  return parts
    .map(({ symbol, part }) => ({ symbol, part: part.toDecimalPlaces(CONTRIBUTION_PLACES) }))
    .filter(({ part }) => !part.isZero())
    .sort((a, b) => b.part.abs().comparedTo(a.part.abs()) || compareText(a.symbol, b.symbol))
    .map(({ symbol, part }) => ({ symbol, contribution: toText(part) }));
}

function gainOf(opened: AsText<Holding>, closed: AsText<Holding> | undefined, growth: Decimal) {
  if (!closed) return ZERO;
  const before = convertedPrice(opened);
  // A spun-off company joins at zero, so all that it is worth at the close is a gain.
  if (before.isZero()) return decimal(closed.weight).times(growth);
  return decimal(opened.weight).times(convertedPrice(closed).div(before).minus(1));
}

function convertedPrice({ price, fx = '1' }: AsText<Holding>): Decimal {
  return decimal(price).times(fx);
}
