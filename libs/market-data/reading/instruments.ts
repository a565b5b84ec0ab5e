import {
  compareActions,
  type CorporateAction,
  type FactRequest,
  type Field,
  type InstrumentRecord,
} from '#facts';
import type { Reader } from '#platform';
import { addDays, type CalendarDate, earlierOf } from '#values';
import type { DividendStart } from './dividends.js';
import type { Observations, Window } from './observations.js';
import type { Snapshot, SymbolFacts } from './snapshot.js';

type Span = Pick<FactRequest, 'from' | 'to' | 'fields' | 'dividendsFrom'>;

export type DateSpan = Pick<Window, 'from' | 'to'>;

export interface InstrumentFacts {
  readonly instruments: InstrumentRecord[];
  readonly observations: Observations;
  readonly actions: CorporateAction[];
}

/** The rows, values and actions of some symbols, as `FactRequest` lists them, and any `earlier` values. */
export async function readInstruments(
  reader: Reader,
  snapshot: Snapshot,
  symbols: ReadonlyMap<string, SymbolFacts>,
  span: Span,
  earlier: readonly DateSpan[] = [],
): Promise<InstrumentFacts> {
  const instruments = [...symbols.values()].flatMap(({ rows }) => rows);
  const lasting = [...symbols.values()].flatMap(({ actions }) => actions);
  const renames = lasting.filter(({ type }) => type === 'symbol-change');
  const rights = span.fields.includes('shares') ? lasting.filter(isRights) : [];
  // A symbol's last value may belong to a later holder, so each handover needs the one before it.
  const cuts = [
    ...[...renames, ...rights].flatMap((action) =>
      symbolsOf(action).map((symbol) => ({ symbol, from: action.exDate })),
    ),
    ...instruments.flatMap(({ symbol, from }) => (from ? [{ symbol, from }] : [])),
  ];
  const windows: Window[] = [
    ...cuts
      .filter(({ from }) => from < span.from)
      .map((cut) => ({ ...cut, to: addDays(cut.from, -1) })),
    ...[...earlier, span].flatMap(({ from, to }) =>
      [...symbols.keys()].map((symbol) => ({ symbol, from, to })),
    ),
  ];
  const fields = [...new Set<Field>(['close', ...span.fields])];
  const observations = await snapshot.observations.read(reader, windows, fields);
  const starts = dividendStarts([...symbols.keys()], observations, renames, span.dividendsFrom);
  const actions = lasting.concat(await snapshot.dividends.read(reader, starts));
  return { instruments, observations, actions };
}

const isRights = ({ type }: CorporateAction) => type === 'rights';

const symbolsOf = ({ symbol, otherSymbol }: CorporateAction) =>
  otherSymbol === undefined ? [symbol] : [symbol, otherSymbol];

/** Dividends reach back to the earliest close loaded, which may be under an earlier symbol. */
function dividendStarts(
  symbols: readonly string[],
  observations: Observations,
  renames: readonly CorporateAction[],
  latest: CalendarDate,
): DividendStart[] {
  const starts = new Map<string, CalendarDate>();
  const startOf = (symbol: string) => starts.get(symbol) ?? latest;
  for (const [symbol, fields] of observations) {
    const closes = fields.get('close');
    if (closes?.length) starts.set(symbol, earlierOf(latest, closes.dateAt(0)));
  }
  for (const { symbol, otherSymbol = symbol } of renames.toSorted(compareActions)) {
    starts.set(otherSymbol, earlierOf(startOf(symbol), startOf(otherSymbol)));
  }
  return symbols.map((symbol) => ({ symbol, from: startOf(symbol) }));
}
