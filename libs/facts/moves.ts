import { addDays, type CalendarDate, dayNumberOf } from '#values';
import {
  amountOf,
  CONVERTED_TYPES,
  type CorporateAction,
  describeAction,
  DIVIDEND_TYPES,
  LEAVING_TYPES,
  ratioOf,
  splitRatioOf,
} from './actions.js';
import { CROSS_CURRENCIES, currenciesOfPair, majorUnitOf } from './currencies.js';
import type { Facts } from './facts.js';

// Whether one close can follow another. No level depends on the answer, so floats will do.

/** The effect of a smaller action cannot be told from an ordinary day's move. */
const SMALLEST_VISIBLE_ACTION = 0.1 + 1e-12;
/** How near to 1 the product of two rates is when one is the other upside down. */
const INVERSION_TOLERANCE = 0.05;
const RATE_DIGITS = 6;

export interface Move {
  readonly previous: number;
  readonly close: number;
  /** The largest move that needs no explanation, as a fraction. */
  readonly limit: number;
}

export interface Doubt {
  readonly kind: 'jump' | 'action-without-move';
  readonly cause: string;
}

/** The close of a spin-off's child on a day, in the unit of the parent's price, if it is known. */
export type ChildClose = (spinOff: CorporateAction, date: CalendarDate) => number | undefined;

/** `unstored` gives the closes that are about to be stored, which come before those in the facts. */
export function childCloseIn(
  facts: Facts,
  unstored?: (symbol: string, date: CalendarDate) => string | undefined,
): ChildClose {
  return (spinOff, date) => {
    const child = facts.instrument(spinOff.otherSymbol ?? '', spinOff.exDate);
    const parentCurrency = facts.ownerOf(spinOff).details.currency;
    const childCurrency = child.details.currency ?? parentCurrency ?? '';
    const rate = roughRate(childCurrency, parentCurrency ?? childCurrency, date, facts);
    if (rate === undefined) return undefined;
    const closes = child.series('close');
    const at = closes.positionOn(dayNumberOf(date));
    const stored = closes.dayNumberAt(at) === dayNumberOf(date) ? closes.textAt(at) : undefined;
    const close = unstored?.(child.symbolOn(date), date) ?? stored;
    return close === undefined ? undefined : Number(close) * rate;
  };
}

/** Units of `to` for one of `from`, by the latest rates on or before a day, if there are any. */
function roughRate(from: string, to: string, date: CalendarDate, facts: Facts | undefined) {
  const quote = (pair: string) => {
    const closes = facts?.instrument(pair, date).series('close');
    const at = closes?.positionOn(dayNumberOf(date)) ?? -1;
    return closes && at >= 0 ? closes.approximateAt(at) : NaN;
  };
  const leg = (a: string, b: string) => (a === b ? 1 : quote(a + b) || 1 / quote(b + a));
  const source = majorUnitOf(from);
  const target = majorUnitOf(to);
  const rate = [target.currency, ...CROSS_CURRENCIES]
    .map((cross) => leg(source.currency, cross) * leg(cross, target.currency))
    .find((each) => each > 0 && Number.isFinite(each));
  return rate && (rate * target.parts) / source.parts;
}

/** Rates are in percent, and may be zero or below. */
export function doubtAboutInterestRate({ previous, close, limit }: Move): Doubt | undefined {
  const points = close - previous;
  if (Math.abs(points) <= limit * 100) return undefined;
  return { kind: 'jump', cause: `a move of ${signed(points, 2)} points in an interest rate` };
}

export function doubtAboutExchangeRate(move: Move): Doubt | undefined {
  const { previous, close, limit } = move;
  if (Math.abs(close / previous - 1) <= limit) return undefined;
  const hint = Math.abs(close * previous - 1) < INVERSION_TOLERANCE ? '. Is it inverted?' : '';
  return { kind: 'jump', cause: `${describeMove(move)} in an exchange rate${hint}` };
}

/** A new pair takes over from the inverse or the cross that gave its rate the day before. */
export function doubtAboutNewPair(
  facts: Facts,
  { symbol, date }: { symbol: string; date: CalendarDate },
  { close, limit }: Omit<Move, 'previous'>,
): Doubt | undefined {
  const currencies = currenciesOfPair(symbol);
  const previous = currencies && roughRate(...currencies, addDays(date, -1), facts);
  const doubt = previous ? doubtAboutExchangeRate({ previous, close, limit }) : undefined;
  if (!previous || !doubt) return undefined;
  const implied = Number(previous.toPrecision(RATE_DIGITS));
  return { ...doubt, cause: `its first, after ${implied} by other pairs: ${doubt.cause}` };
}

/** `actions` are those that went ex between the two closes. */
export function doubtAboutPrice(
  move: Move,
  actions: readonly CorporateAction[],
  childClose: (spinOff: CorporateAction) => number | undefined,
): Doubt | undefined {
  // What these do to a price does not follow from their terms.
  if (actions.some(({ type }) => LEAVING_TYPES.includes(type))) return undefined;
  const { previous, close, limit } = move;
  const adjusted = Math.max(actions.reduce(priceAfter, previous), 0);
  const spunOff = valueSpunOff(actions, childClose);
  const growth = (close + (spunOff ?? 0)) / adjusted;
  // With a child of unknown worth, any fall may be right.
  if (spunOff === undefined && growth < 1) return undefined;
  if (isNotBorneOut(move, adjusted - (spunOff ?? 0))) {
    return { kind: 'action-without-move', cause: describeMismatch(actions, spunOff) };
  }
  if (Math.abs(growth - 1) <= limit) {
    // Whatever the child is worth, all of it would be a gain once it has a close.
    if (spunOff !== undefined) return undefined;
    const cause = `${describeMismatch(actions)}, whose child has no close to value it by`;
    return { kind: 'action-without-move', cause };
  }
  const why =
    actions.length > 0 ? 'that its corporate actions do not explain' : 'with no corporate action';
  const isHundredfold = Math.abs(Math.abs(Math.log10(growth)) - 2) < 0.1;
  const hint = isHundredfold ? '. Pence for pounds?' : '';
  return { kind: 'jump', cause: `${describeMove(move)} ${why}${hint}` };
}

/** Whether actions should have moved the price visibly, and it stayed nearer to where it was. */
function isNotBorneOut({ previous, close, limit }: Move, expected: number): boolean {
  if (Math.abs(expected / previous - 1) <= SMALLEST_VISIBLE_ACTION) return false;
  if (expected <= 0) return true;
  const fromPrevious = Math.abs(Math.log(close / previous));
  const fromExpected = Math.abs(Math.log(close / expected));
  // A close that is far from both is reported as a jump.
  return fromPrevious < fromExpected && Math.abs(close / previous - 1) <= limit;
}

/**
 * What the children are worth for each share of the parent, or nothing if one has no close. A
 * price-weighted index takes that value as a special dividend, which must not count twice.
 */
function valueSpunOff(
  actions: readonly CorporateAction[],
  childClose: (spinOff: CorporateAction) => number | undefined,
): number | undefined {
  let value = 0;
  for (const action of actions) {
    if (action.type === 'special-dividend' && !action.currency)
      value -= amountOf(action).toNumber();
    if (action.type !== 'spin-off') continue;
    const close = childClose(action);
    if (close === undefined) return undefined;
    value += close * sharesForOne(action);
  }
  return Math.max(value, 0);
}

function describeMismatch(actions: readonly CorporateAction[], spunOff = 0): string {
  const split = actions.find(splitRatioOf);
  if (split) {
    return `no move matches the ${split.type} of ${split.ratio ?? ''}. Are the prices already adjusted?`;
  }
  const worth = spunOff > 0 ? `, worth ${Number(spunOff.toPrecision(6))} a share` : '';
  return `no fall matches the ${actions.map(describeAction).join(' and the ')}${worth}`;
}

function describeMove({ previous, close }: Move): string {
  return `a move of ${signed((close / previous - 1) * 100, 1)}%`;
}

function signed(value: number, places: number): string {
  return `${value > 0 ? '+' : ''}${value.toFixed(places)}`;
}

function sharesForOne(action: CorporateAction): number {
  const { received, held } = ratioOf(action);
  return received.div(held).toNumber();
}

/**
 * The action with its amount in the unit of the price, unless `facts` lack the exchange rate. One that
 * still has a currency afterwards explains no move, so a large fall on its ex-date is doubted.
 */
export function inUnitOfPrice(
  action: CorporateAction,
  quoted: string | undefined,
  facts: Facts | undefined,
): CorporateAction {
  const { currency, ...terms } = action;
  if (currency === undefined || !CONVERTED_TYPES.includes(action.type)) return action;
  const rate = roughRate(currency, quoted ?? currency, addDays(action.exDate, -1), facts);
  if (rate === undefined) return action;
  const amount = amountOf(action).times(rate.toPrecision(RATE_DIGITS));
  return { ...terms, amount: amount.toFixed() };
}

/** Roughly, a close as it would have been had it already been ex the action. */
export function priceAfter(price: number, action: CorporateAction): number {
  const split = splitRatioOf(action);
  if (split) return (price * split.held.toNumber()) / split.received.toNumber();
  if (action.currency) return price;
  if (DIVIDEND_TYPES.includes(action.type)) return price - amountOf(action).toNumber();
  if (action.type !== 'rights') return price;
  const offered = sharesForOne(action);
  return Math.min(price, (price + offered * amountOf(action).toNumber()) / (1 + offered));
}
