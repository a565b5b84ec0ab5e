import { type CorporateAction, type FactRequest, type Facts, LEAVING_TYPES } from '#facts';
import { addDays, type CalendarDate, toDate } from '#values';

/** Before any change of symbol, where each symbol still has its first holder. */
const DAWN = toDate('1900-01-01');

/** Asks for what says which instruments these symbols name, and for their actions from a day on. */
export function requestFor(symbols: readonly string[], date: CalendarDate): FactRequest {
  return {
    index: '',
    from: date,
    to: date,
    symbols,
    fields: ['close'],
    currencies: [],
    dividendsFrom: date,
    rebalanceFilesFrom: undefined,
    universe: false,
    tickSymbols: [],
    optionRoots: [],
    intradayFrom: date,
    indices: [],
  };
}

/** The day whose symbol an action goes by. One that ends a listing goes by the last that it had. */
export function namingDayOf({ type, exDate }: Pick<CorporateAction, 'type' | 'exDate'>) {
  return LEAVING_TYPES.includes(type) ? addDays(exDate, -1) : exDate;
}

/** The symbol that, in `after`, names the instrument that `symbol` named on that day in `before`. */
export function sameInstrument(before: Facts, after: Facts, symbol: string, date: CalendarDate) {
  const [first] = before.instrument(symbol, date).listings;
  return after.instrument(first?.symbol ?? symbol, first?.from ?? DAWN).symbolOn(date);
}

/** The later symbol of an instrument that has given this one up by a day, unless another has taken it. */
export function symbolInUse(facts: Facts, symbol: string, date: CalendarDate): string {
  const holder = facts.instrument(symbol, date);
  const vacated = holder.listings[0]?.from;
  const isTaken = holder.series('close').length > 0 || Object.keys(holder.details).length > 0;
  if (!vacated || isTaken || holder.listings.length > 1) return symbol;
  return facts.instrument(symbol, addDays(vacated, -1)).symbolOn(date);
}
