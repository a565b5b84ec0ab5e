import {
  compareActions,
  type CorporateAction,
  DIVIDEND_TYPES,
  type FactRequest,
  type Field,
} from '#facts';
import type { Reader } from '#platform';
import { addDays, type CalendarDate, earlierOf } from '#values';
import { ACTIONS } from '../tables/tables.js';
import { type Observations, readObservations, type Window } from './observations.js';
import type { SymbolFacts } from './snapshot.js';

type Span = Pick<FactRequest, 'from' | 'to' | 'fields' | 'dividendsFrom'>;

const DIVIDENDS = `
  SELECT d.record FROM unnest($2::text[], $3::date[]) w(symbol, first),
    LATERAL (SELECT ${ACTIONS.record} AS record FROM corporate_actions t
             WHERE t.symbol = w.symbol AND t.type = ANY($4) AND t.ex_date >= w.first
               AND ${ACTIONS.isInForce} OFFSET 0) d`;

/** The rows, values and actions of some symbols, as `FactRequest` lists them. */
export async function readInstruments(
  reader: Reader,
  batch: number,
  symbols: ReadonlyMap<string, SymbolFacts>,
  span: Span,
) {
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
    ...[...symbols.keys()].map((symbol) => ({ symbol, from: span.from, to: span.to })),
  ];
  const fields = [...new Set<Field>(['close', ...span.fields])];
  const observations = await readObservations(reader, batch, windows, fields);
  const starts = dividendStarts([...symbols.keys()], observations, renames, span.dividendsFrom);
  const dividends = await reader.query<{ record: CorporateAction }>(DIVIDENDS, [
    batch,
    [...symbols.keys()],
    starts,
    DIVIDEND_TYPES,
  ]);
  const actions = lasting.concat(dividends.map(({ record }) => record));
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
): CalendarDate[] {
  const starts = new Map<string, CalendarDate>();
  const startOf = (symbol: string) => starts.get(symbol) ?? latest;
  for (const [symbol, fields] of observations) {
    const closes = fields.get('close');
    if (closes?.length) starts.set(symbol, earlierOf(latest, closes.dateAt(0)));
  }
  for (const { symbol, otherSymbol = symbol } of renames.toSorted(compareActions)) {
    starts.set(otherSymbol, earlierOf(startOf(symbol), startOf(otherSymbol)));
  }
  return symbols.map(startOf);
}
