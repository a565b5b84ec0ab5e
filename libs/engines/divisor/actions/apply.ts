import {
  type ActionType,
  amountOf,
  compareWithinDay,
  type CorporateAction,
  describeAction,
} from '#facts';
import { type CalendarDate, type Decimal, InputError, ZERO } from '#values';
import type { HoldingChange, Terms } from '../../report.js';
import { departure, factorsOf } from '../holdings.js';
import type { Today } from '../parameters.js';
import type { Valuation } from '../valuation.js';
import { Adjustment, type Line, type AdjustmentResult, type Treatment } from './adjustment.js';
import { causeOf } from './cause.js';
import { dividend } from './dividends.js';
import { merger, removal } from './leavers.js';
import { rights, shareChange, split } from './share-counts.js';
import { spinOff } from './spin-off.js';

const symbolChange: Treatment = (action, line) => {
  line.causes.push(action);
  return { treatment: 'the same instrument under its new symbol', movesDivisor: false };
};

const TREATMENTS: Record<ActionType, Treatment> = {
  split,
  'stock-dividend': split,
  'cash-dividend': dividend,
  'special-dividend': dividend,
  rights,
  'spin-off': spinOff,
  'share-change': shareChange,
  merger,
  delisting: removal,
  insolvency: removal,
  nationalization: removal,
  'symbol-change': symbolChange,
};

interface Applied extends AdjustmentResult {
  readonly action: CorporateAction;
  /** With its amount in the member's currency. */
  readonly converted: CorporateAction;
  readonly exchangeRate: Decimal | undefined;
  readonly before: Line;
  readonly after: Line;
}

export interface Adjusted {
  readonly opened: Valuation;
  readonly applied: readonly Applied[];
  readonly revaluation: Decimal;
  /** The actions that move the divisor, in words. Empty if none does. */
  readonly divisorCause: string;
  changes(): HoldingChange[];
  terms(): Terms[];
}

/** Applies the actions that go ex on `date` to the close before it. Nothing, if it has none. */
export function applyActions(
  day: Today,
  closed: Valuation,
  date: CalendarDate,
): Adjusted | undefined {
  const actions = day.facts.actionsBetween(closed.date, date);
  if (actions.length === 0) return undefined;
  const basket = new Adjustment(day, closed, date);
  const applied: Applied[] = [];
  // By type across all members, so that an acquirer has split before it gains a target's shares.
  for (const action of actions.sort(compareWithinDay)) {
    const line = basket.lineOf(day.facts.ownerOf(action));
    if (!line) continue;
    day.journal.actions.add(action);
    const before = { ...line };
    const converted = day.securities.converted(action);
    const exchangeRate = day.securities.exchangeRate(action);
    const outcome = TREATMENTS[action.type](converted, line, basket);
    applied.push({ action, converted, exchangeRate, ...outcome, before, after: { ...line } });
  }
  if (applied.length === 0) return undefined;

  const opened = basket.result();
  const moving = applied.filter(({ movesDivisor }) => movesDivisor);
  const divisorCause = causeOf(moving.map(shownAction));
  if (opened.marketValue.lte(0)) {
    const which = `the basket determined on ${closed.basket.determination}`;
    throw new InputError(`nothing of value is left in ${which} after the ${divisorCause}`);
  }
  return {
    opened,
    applied,
    revaluation: basket.revaluation,
    divisorCause,
    changes: () => changesOf(basket),
    terms: () => applied.map(termsOf),
  };
}

/** A currency is named only where it is not the member's own. */
function shownAction({ action, converted, exchangeRate }: Applied): CorporateAction {
  return exchangeRate ? action : converted;
}

/** Symbols are given up before any is taken, since one may pass between members on the same day. */
function changesOf(basket: Adjustment): HoldingChange[] {
  const vacated: HoldingChange[] = [];
  const held: HoldingChange[] = [];
  for (const line of basket.lines.values()) {
    if (line.causes.length === 0) continue;
    const cause = causeOf(line.causes);
    const member = basket.memberOf(line);
    if (line.before && (line.hasLeft || line.before.symbol !== member.symbol)) {
      vacated.push(departure(line.before.symbol, cause));
    }
    if (line.hasLeft) continue;
    held.push({
      kind: 'holding',
      cause,
      symbol: member.symbol,
      ...factorsOf(member, basket.closed.basket),
    });
  }
  return [...vacated, ...held];
}

function termsOf(applied: Applied): Terms {
  const { converted, exchangeRate, treatment, before, after } = applied;
  return {
    action: describeAction(shownAction(applied)),
    ...(exchangeRate && { exchangeRate, convertedAmount: amountOf(converted) }),
    treatment,
    priceBefore: before.price,
    priceAfter: after.price,
    unitsBefore: before.units,
    unitsAfter: after.hasLeft ? ZERO : after.units,
  };
}
