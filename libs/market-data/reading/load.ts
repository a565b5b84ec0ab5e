import { type FactRequest, Facts, type Field, type Series } from '#facts';
import type { Reader } from '#platform';
import { DAY_MS, dayNumberOf, entryOf } from '#values';
import { INSTRUMENTS, OPTION_QUOTES, TICKS } from '../tables/tables.js';
import { readAttributes } from './attributes.js';
import { withExchangeRates } from './exchange-rates.js';
import { readInstruments } from './instruments.js';
import type { Snapshot } from './snapshot.js';

/** Loads what `FactRequest` lists, but for the levels of other indices. */
export async function loadFacts(
  reader: Reader,
  snapshot: Snapshot,
  request: FactRequest,
): Promise<Facts> {
  const { batch } = snapshot;
  const [rebalanceFiles = []] = await snapshot.rebalanceFiles.read(reader, [request]);
  const universe = request.universe ? await snapshot.knownSymbols(reader) : [];
  const members = rebalanceFiles.flatMap((file) => file.members.map(({ symbol }) => symbol));
  const contracts = await contractsOf(reader, batch, request);
  const wanted = [
    ...request.symbols,
    ...request.tickSymbols,
    ...members,
    ...contracts,
    ...universe,
  ];
  const symbols = await snapshot.follow(reader, wanted);
  const held = await readInstruments(reader, snapshot, symbols, request);
  const records = await withExchangeRates(reader, snapshot, held, request);
  for (const symbol of universe)
    entryOf(records.observations, symbol, () => new Map<Field, Series>());
  const { days: calendarDays, calendars } = await snapshot.calendars(reader);
  const rulings = await snapshot.rulings(reader, request.index);
  const intraday = await readIntraday(reader, snapshot, request);
  const attributes = await readAttributes(reader, snapshot, symbols, request);
  return new Facts(
    { ...records, ...intraday, attributes, rebalanceFiles, calendarDays, rulings },
    calendars,
  );
}

async function contractsOf(reader: Reader, batch: number, request: FactRequest) {
  const { futuresRoots = [], from } = request;
  if (futuresRoots.length === 0) return [];
  const where = 't.root = ANY($2) AND (t.expiry IS NULL OR t.expiry >= $3)';
  const rows = await INSTRUMENTS.select(reader, batch, where, futuresRoots, from);
  return rows.map(({ symbol }) => symbol);
}

/** Zones run from 12 hours behind UTC to 14 ahead. */
const MAX_BEHIND_MS = (DAY_MS * 12) / 24;
const MAX_AHEAD_MS = (DAY_MS * 14) / 24;

async function readIntraday(reader: Reader, snapshot: Snapshot, request: FactRequest) {
  const { batch } = snapshot;
  const symbols = [...(await snapshot.follow(reader, request.tickSymbols)).keys()];
  const roots = request.optionRoots;
  const times = [
    dayNumberOf(request.intradayFrom) * DAY_MS - MAX_AHEAD_MS,
    (dayNumberOf(request.to) + 1) * DAY_MS + MAX_BEHIND_MS,
  ];
  const among = (column: string) => `t.${column} = ANY($2) AND t.time >= $3 AND t.time < $4`;
  return {
    ticks: symbols.length
      ? await TICKS.select(reader, batch, among('symbol'), symbols, ...times)
      : [],
    optionQuotes: roots.length
      ? await OPTION_QUOTES.select(reader, batch, among('root'), roots, ...times)
      : [],
  };
}
