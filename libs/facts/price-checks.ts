import type { CalendarDate } from '#values';
import {
  amountOf,
  type CorporateAction,
  DIVIDEND_TYPES,
  LEAVING_TYPES,
  ratioOf,
  splitRatioOf,
} from './actions.js';
import { datedBetween } from './facts.js';
import type { Instrument } from './instrument.js';
import type { InstrumentDetails } from './records.js';

// These checks only raise flags and no level depends on them, so they may use binary floats.

const DEFAULT_MAX_MOVE = '0.25';
/** The move of a smaller split cannot be told from an ordinary day's. */
const SMALLEST_VISIBLE_SPLIT = 0.15;
const FLOAT_SLACK = 1e-12;

const SECURITY_TYPE =
  /\b(common|ordinary|preferred|stocks?|shares?|equity|security|etf|etn|etp|fund|reit|adr|gdr|mlp|bond)\b/i;
const OTHER_TYPE = /\b(index|rate|yield|volatility|spread)\b/i;

export function isSecurity({ type = '' }: InstrumentDetails): boolean {
  return SECURITY_TYPE.test(type) && (!OTHER_TYPE.test(type) || /\b(fund|etf)\b/i.test(type));
}

export interface PriceFinding {
  readonly kind: 'not-positive' | 'jump' | 'split-without-move';
  /** The symbol and day of the close in question. */
  readonly symbol: string;
  readonly date: CalendarDate;
  readonly message: string;
}

/**
 * The doubtful closes of a security, or of anything that an index uses as a price, oldest first. Each
 * close in the span is compared with the one before it, adjusted for the actions between them.
 */
export function checkPrices(
  instrument: Instrument,
  span: { readonly from?: CalendarDate | undefined; readonly to?: CalendarDate | undefined } = {},
): PriceFinding[] {
  const closes = instrument.series('close');
  const limit = Number(instrument.details.maxMove ?? DEFAULT_MAX_MOVE) + FLOAT_SLACK;
  const hasActions = instrument.actions.length > 0;
  const findings: PriceFinding[] = [];
  const report = (kind: PriceFinding['kind'], at: number, cause: string) => {
    const date = closes.dateAt(at);
    if (date < (span.from ?? date) || date > (span.to ?? date)) return;
    const symbol = instrument.symbolOn(date);
    const message = `the close of ${symbol} on ${date} is ${closes.textAt(at)}, ${cause}`;
    findings.push({ kind, symbol, date, message });
  };

  let last = -1;
  let previous = NaN;
  for (let at = 0; at < closes.length; at++) {
    const close = closes.approximateAt(at);
    if (close <= 0) {
      report('not-positive', at, 'and a price must be above zero');
      continue;
    }
    if (last >= 0 && (hasActions || Math.abs(close / previous - 1) > limit)) {
      const actions = datedBetween(instrument.actions, closes.dateAt(last), closes.dateAt(at));
      const doubt = doubtAbout(previous, close, actions, limit);
      if (doubt) report(doubt.kind, at, `after ${closes.textAt(last)}: ${doubt.cause}`);
    }
    last = at;
    previous = close;
  }
  return findings;
}

function doubtAbout(
  previous: number,
  close: number,
  actions: readonly CorporateAction[],
  limit: number,
): { kind: PriceFinding['kind']; cause: string } | undefined {
  // What these do to a price does not follow from their terms.
  if (actions.some(({ type }) => type === 'spin-off' || LEAVING_TYPES.includes(type)))
    return undefined;
  const growth = close / Math.max(actions.reduce(priceAfter, previous), 0);
  const split = actions.find(splitRatioOf);
  const isUnmoved = Math.abs(Math.log(close / previous)) < Math.abs(Math.log(growth)) / 2;
  if (split && isUnmoved && Math.abs(growth - 1) > SMALLEST_VISIBLE_SPLIT) {
    const cause = `no move matches the ${split.type} of ${split.ratio ?? ''}. Are the prices already adjusted?`;
    return { kind: 'split-without-move', cause };
  }
  if (Math.abs(growth - 1) <= limit) return undefined;
  const percent = (close / previous - 1) * 100;
  const move = `a move of ${percent > 0 ? '+' : ''}${percent.toFixed(1)}%`;
  const why =
    actions.length > 0 ? 'that its corporate actions do not explain' : 'with no corporate action';
  const isHundredfold = Math.abs(Math.abs(Math.log10(growth)) - 2) < 0.1;
  return { kind: 'jump', cause: `${move} ${why}${isHundredfold ? '. Pence for pounds?' : ''}` };
}

function priceAfter(price: number, action: CorporateAction): number {
  const split = splitRatioOf(action);
  if (split) return (price * split.held.toNumber()) / split.received.toNumber();
  if (DIVIDEND_TYPES.includes(action.type)) return price - amountOf(action).toNumber();
  if (action.type !== 'rights') return price;
  const { received, held } = ratioOf(action);
  const offered = received.div(held).toNumber();
  return Math.min(price, (price + offered * amountOf(action).toNumber()) / (1 + offered));
}
