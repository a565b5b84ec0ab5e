import { Facts, type Instrument } from '#facts';
import type { Reader } from '#platform';
import {
  addDays,
  type CalendarDate,
  compareText,
  dateOf,
  earlierOf,
  laterOf,
  slicesOf,
} from '#values';
import { withExchangeRates } from '../reading/exchange-rates.js';
import { readInstruments } from '../reading/instruments.js';
import type { Window } from '../reading/observations.js';
import type { Snapshot } from '../reading/snapshot.js';

export const FIRST_DATE = dateOf(1000, 1, 1);
export const LAST_DATE = dateOf(9998, 12, 31);

/** How far past a span its next close is looked for. */
const LOOK_AHEAD_DAYS = 35;
const SYMBOLS_PER_LOAD = 200;

/** For each symbol, the days that hold all that were added. */
export class Spans {
  private readonly bySymbol = new Map<string, Window>();

  get all(): Window[] {
    return [...this.bySymbol.values()];
  }

  add(symbol: string, from: CalendarDate, to = from): void {
    const known = this.bySymbol.get(symbol) ?? { from, to };
    this.bySymbol.set(symbol, {
      symbol,
      from: earlierOf(known.from, from),
      to: laterOf(known.to, to),
    });
  }
}

/** The closes and actions around some spans, a few symbols at a time so that memory stays flat. */
export async function* closesAround(
  reader: Reader,
  snapshot: Snapshot,
  spans: readonly Window[],
): AsyncGenerator<{ spans: Window[]; facts: Facts }, void> {
  const inOrder = spans.toSorted((a, b) => compareText(a.from, b.from));
  for (const some of slicesOf(inOrder, SYMBOLS_PER_LOAD)) {
    const from = some.map((span) => span.from).reduce(earlierOf);
    const last = earlierOf(some.map((span) => span.to).reduce(laterOf), LAST_DATE);
    const symbols = await snapshot.follow(
      reader,
      some.map(({ symbol }) => symbol),
    );
    const days = { from, to: addDays(last, LOOK_AHEAD_DAYS), dividendsFrom: from };
    // The screen stores and withdraws closes between its reads.
    snapshot.observations.forget();
    const request = { ...days, fields: [], currencies: [] };
    const own = await readInstruments(reader, snapshot, symbols, request);
    const needsRates = own.actions.some(({ type, currency }) => type === 'spin-off' || currency);
    const records = needsRates ? await withExchangeRates(reader, snapshot, own, request) : own;
    yield { spans: some, facts: new Facts(records) };
  }
}

/** Each instrument that has the symbol at some time in the span. */
export function holdersIn(facts: Facts, { symbol, from, to }: Window): Set<Instrument> {
  const holders = new Set<Instrument>();
  for (let date: CalendarDate | undefined = from; date && date <= to;) {
    const day: CalendarDate = date;
    const holder = facts.instrument(symbol, day);
    holders.add(holder);
    date = holder.listings.find(
      (each) => each.symbol === symbol && day < (each.until ?? day),
    )?.until;
  }
  return holders;
}
