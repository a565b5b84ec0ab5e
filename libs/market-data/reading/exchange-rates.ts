import { CONVERTED_TYPES, type CorporateAction, currencyPairs, type FactRequest } from '#facts';
import type { Reader } from '#platform';
import { addDays, type CalendarDate, compareText } from '#values';
import { type DateSpan, type InstrumentFacts, readInstruments } from './instruments.js';
import type { Snapshot } from './snapshot.js';

/** The close before an ex-date lies within this many days, even across a long closure. */
const CLOSURE_DAYS = 62;

/** Adds the currency pairs that convert these instruments' prices and the amounts of their actions. */
export async function withExchangeRates(
  reader: Reader,
  snapshot: Snapshot,
  held: InstrumentFacts,
  request: Pick<FactRequest, 'currencies' | 'from' | 'to' | 'dividendsFrom' | 'fields'>,
): Promise<InstrumentFacts> {
  const actions = held.actions.filter(
    ({ currency, type }) => currency !== undefined && CONVERTED_TYPES.includes(type),
  );
  const currencies = [...held.instruments, ...actions].flatMap(({ currency }) => currency ?? []);
  const pairs = await snapshot.follow(
    reader,
    currencyPairs([...request.currencies, ...currencies]),
  );
  if (pairs.size === 0) return held;
  const earlier = spansBefore(actions, request.from);
  const rates = await readInstruments(reader, snapshot, pairs, request, earlier);
  // An index may hold a pair, or screen it with all other series, and it is then in both.
  const isNoPair = ({ symbol }: { symbol: string }) => !pairs.has(symbol);
  return {
    instruments: [...held.instruments.filter(isNoPair), ...rates.instruments],
    observations: new Map([...held.observations, ...rates.observations]),
    actions: [...held.actions.filter(isNoPair), ...rates.actions],
  };
}

/** The days before `from` that may be the last close before one of these actions. */
function spansBefore(actions: readonly CorporateAction[], from: CalendarDate): DateSpan[] {
  const spans: { from: CalendarDate; to: CalendarDate }[] = [];
  for (const exDate of [...new Set(actions.map((action) => action.exDate))].sort(compareText)) {
    const start = addDays(exDate, -CLOSURE_DAYS);
    if (start >= from) break;
    const to = addDays(exDate < from ? exDate : from, -1);
    const last = spans.at(-1);
    if (last && start <= last.to) last.to = to;
    else spans.push({ from: start, to });
  }
  return spans;
}
