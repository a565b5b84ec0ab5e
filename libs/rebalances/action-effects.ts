import type { Prepared } from '#calculation';
import { type AsText, CalculationError, fold, type Opening, openingAfter } from '#engines';
import { actionKey, type CorporateAction, Facts } from '#facts';
import { type CalendarDate, compareText, decimal, messageOf, required, toText } from '#values';

export const MAX_PREVIEWED_WEIGHTS = 20;
const WEIGHT_PLACES = 10;

/**
 * What some actions of one ex-date would do at an index's next open, at its latest closes. The engine
 * gives that open twice, without them and with them. Their symbols' other actions up to the ex-date
 * apply both times, so that a dividend after a split is measured against the split price.
 */
export function effectOfActions(
  prepared: Prepared,
  exDate: CalendarDate,
  actions: readonly CorporateAction[],
) {
  const after = required(prepared.after, 'the state of a live index');
  const { definition, request } = prepared;
  const symbols = new Set(actions.map(({ symbol }) => symbol));
  const { without, facts } = movedToNextOpen(prepared, exDate, actions);
  let before: AsText<Opening> | undefined;
  let opened: AsText<Opening> | undefined;
  let problem: string | null = null;
  try {
    before = openingAfter(definition, without, after);
    opened = openingAfter(definition, facts, after);
    tryStep(prepared, facts);
  } catch (error) {
    if (!(error instanceof CalculationError)) throw error;
    // The engine names the day to which the actions were moved.
    if (!error.isMissingData) problem = messageOf(error.cause).replaceAll(request.to, exDate);
  }
  return {
    holdingsDate: after.date,
    divisorBefore: before?.divisor ?? null,
    divisorAfter: opened?.divisor ?? null,
    weights: before && opened ? compareWeights(before, opened, symbols) : [],
    problem,
  };
}

/** Those of one ex-date's actions that would change the shares which the index holds of their symbols. */
export function resizedBy(
  prepared: Prepared,
  exDate: CalendarDate,
  actions: readonly CorporateAction[],
): CorporateAction[] {
  const after = required(prepared.after, 'the state of a live index');
  const unitsUnder = (facts: Facts) => {
    const holdings = openingAfter(prepared.definition, facts, after)?.holdings ?? [];
    return new Map(holdings.map(({ symbol, units }) => [symbol, units]));
  };
  const { without, facts } = movedToNextOpen(prepared, exDate, actions);
  const was = unitsUnder(without);
  const is = unitsUnder(facts);
  return actions.filter(({ symbol }) => was.get(symbol) !== is.get(symbol));
}

/** The facts with the symbols' actions through `exDate` all going ex next, and the same without these. */
function movedToNextOpen(
  { after, request, facts: { records, calendars } }: Prepared,
  exDate: CalendarDate,
  actions: readonly CorporateAction[],
) {
  const { date } = required(after, 'the state of a live index');
  const symbols = new Set(actions.map(({ symbol }) => symbol));
  const keys = new Set(actions.map(actionKey));
  const past = records.actions.filter((each) => each.exDate <= date);
  const ahead = records.actions.filter(
    (each) => symbols.has(each.symbol) && each.exDate > date && each.exDate <= exDate,
  );
  const factsWith = (applied: readonly CorporateAction[]) => {
    const moved = applied.map((each) => ({ ...each, exDate: request.to }));
    return new Facts({ ...records, actions: [...past, ...moved] }, calendars);
  };
  const others = ahead.filter((each) => !keys.has(actionKey(each)));
  return { facts: factsWith(ahead), without: factsWith(others) };
}

/** Some engines refuse an action only at the close, and those that hold no securities have no open. */
function tryStep({ definition, after, request, solutions }: Prepared, facts: Facts): void {
  fold(definition, facts, { after, to: request.to, solutions, pricesAgeUntil: after?.date }).next();
}

/** The actions' own symbols first, and then the largest changes. */
function compareWeights(before: AsText<Opening>, after: AsText<Opening>, own: Set<string>) {
  const was = weightsOf(before);
  const is = weightsOf(after);
  return [...new Set([...was.keys(), ...is.keys()])]
    .map((symbol) => {
      const row = { symbol, before: was.get(symbol) ?? '0', after: is.get(symbol) ?? '0' };
      const rank = own.has(symbol) ? 2 : was.has(symbol) ? 0 : 1;
      return { row, rank, change: decimal(row.after).minus(row.before).abs() };
    })
    .sort(
      (a, b) =>
        b.rank - a.rank || b.change.comparedTo(a.change) || compareText(a.row.symbol, b.row.symbol),
    )
    .slice(0, MAX_PREVIEWED_WEIGHTS)
    .map(({ row }) => row);
}

function weightsOf({ holdings }: AsText<Opening>): Map<string, string> {
  const rounded = (weight: string) => toText(decimal(weight).toDecimalPlaces(WEIGHT_PLACES));
  return new Map(holdings.map(({ symbol, weight }) => [symbol, rounded(weight)]));
}
