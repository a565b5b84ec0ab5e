import type { Reader } from '#platform';
import { addDays, type CalendarDate, earlierOf, entryOf, groupBy } from '#values';
import { ACTIONS } from '../tables/tables.js';
import { actionsAfter, filesAfter } from './coming-facts.js';
import type { SensitiveFact } from './sensitive-facts.js';

/** A live index, and what it reads. */
export interface LiveReader {
  readonly id: string;
  readonly family: string;
  readonly calendars: readonly string[];
  readonly lastDate: CalendarDate;
  /** Those of the symbols asked about that it may have read. */
  readonly symbols: readonly string[];
}

type ReadersOf = (symbols: readonly string[]) => Promise<LiveReader[]>;

/** The facts that bear on live indices, and the first day on which each index meets one. */
export async function liveReachOf(
  reader: Reader,
  batch: number,
  facts: readonly SensitiveFact[],
  readersOf: ReadersOf,
) {
  const bearing: SensitiveFact[] = [];
  const firstDays = new Map<string, CalendarDate | null>();
  if (facts.length === 0) return { bearing, firstDays };
  const touched = facts.flatMap(({ touches }) => touches.filter(([scope]) => scope === 'symbol'));
  const origins = await originsOf(reader, batch, new Set(touched.map(([, symbol]) => symbol)));
  const live = await readersOf([...new Set([...origins.values()].flatMap((each) => [...each]))]);
  const readers = await readersByName(reader, batch, live);
  for (const fact of facts) {
    // Instruments and engines name calendars too, so any calendar may bear on any live index.
    let bears = live.length > 0 && fact.touches.some(([scope]) => scope === 'calendar');
    for (const [scope, name, from = null] of fact.touches) {
      const names = (scope === 'symbol' && origins.get(name)) || [name];
      for (const index of [...names].flatMap((each) => readers.get(`${scope} ${each}`) ?? [])) {
        if (fact.isCorrection && from && from > index.lastDate) continue;
        const known = firstDays.get(index.id);
        firstDays.set(
          index.id,
          known === undefined ? from : known && from && earlierOf(known, from),
        );
        bears = true;
      }
    }
    if (bears) bearing.push(fact);
  }
  return { bearing, firstDays };
}

/** The coming actions, stored by earlier batches, of those symbols that no live index has read yet. */
export async function actionsOfEntrants(
  reader: Reader,
  batch: number,
  symbols: readonly string[],
  readersOf: ReadersOf,
): Promise<string[]> {
  const live = symbols.length > 0 ? await readersOf(symbols) : [];
  if (live.length === 0) return [];
  const read = new Set(live.flatMap((index) => index.symbols));
  const entrants = new Set(symbols.filter((symbol) => !read.has(symbol)));
  const earliest = live.map(({ lastDate }) => lastDate).reduce(earlierOf);
  const actions = await actionsAfter(reader, batch - 1, earliest);
  return actions.flatMap(({ symbol, description }) => (entrants.has(symbol) ? description : []));
}

/** For each symbol, itself and those whose holders come to hold it by a rename, a spin-off or a merger. */
async function originsOf(reader: Reader, batch: number, symbols: ReadonlySet<string>) {
  const actions = await ACTIONS.select(reader, batch, 't.other_symbol IS NOT NULL');
  const leadingTo = groupBy(actions, ({ otherSymbol }) => otherSymbol);
  return new Map(
    [...symbols].map((symbol) => {
      const origins = new Set([symbol]);
      for (const each of origins) {
        for (const action of leadingTo.get(each) ?? []) origins.add(action.symbol);
      }
      return [symbol, origins];
    }),
  );
}

/** By `SCOPE NAME`. An index also counts as reading the members of its coming rebalances. */
async function readersByName(reader: Reader, batch: number, live: readonly LiveReader[]) {
  const readers = new Map<string, LiveReader[]>();
  if (live.length === 0) return readers;
  const families = live.map(({ family }) => family);
  const earliest = live.map(({ lastDate }) => lastDate).reduce(earlierOf);
  const coming = await filesAfter(reader, batch, families, addDays(earliest, -1));
  const files = groupBy(coming, ({ index }) => index);
  for (const index of live) {
    const members = (files.get(index.family) ?? []).flatMap((file) => file.members);
    const symbols = [...index.symbols, ...members.map(({ symbol }) => symbol)];
    const names = new Set([
      `index ${index.id}`,
      `index ${index.family}`,
      ...index.calendars.map((name) => `calendar ${name}`),
      ...symbols.map((symbol) => `symbol ${symbol}`),
    ]);
    for (const name of names) entryOf(readers, name, () => []).push(index);
  }
  return readers;
}
