import { entryOf } from '#values';
import { writtenDate } from '../cells/dates.js';
import { keyOf } from '../entry.js';
import type { FileKind } from '../summary.js';
import type { Row } from '../tables/table.js';
import {
  KINDS,
  type KindSpec,
  LEVEL_COLUMNS,
  type Specs,
  SYNONYM_ONLY,
  WIDE_DATE,
} from './headers.js';
import { chainColumns } from './chain.js';
import { type Column, columnOf, type Layout } from './layout.js';
import { wideColumns } from './wide.js';

/** A row that may be the header. With a `fault`, it is a header that cannot be used. */
export interface Candidate extends Layout {
  readonly score: number;
  readonly fault?: string | undefined;
}

export type Recogniser = (row: Row, next?: Row, third?: Row) => Candidate | undefined;

const PERCENT = /%|percent|pct/i;
const UNIT = /\([^()]*\)$|\[[^[\]]*\]$|(\bin )?(%|percent|pct)$/i;
/** A multiplier such as (000s) changes the values, so that header stays unknown. */
const SCALED = /000|thousand|million|billion|\bbps?\b|pence|cents|adj|\((k|m|mn|mm|bn)\)/i;
const LONGEST_HEADER = 100;

const keyCache = new WeakMap<Row, Map<string, number[]>>();

/** Where each header stands, by its key without any unit: `Weight (%)` is `weight`. */
function positionsOf(row: Row): Map<string, number[]> {
  return entryOf(keyCache, row, () => {
    const positions = new Map<string, number[]>();
    row.cells.forEach((cell, at) => {
      if (cell.length > LONGEST_HEADER) return;
      const key = keyOf(SCALED.test(cell) ? cell : cell.replace(UNIT, ''));
      entryOf(positions, key, () => []).push(at);
    });
    return positions;
  });
}

function match(row: Row, specs: Specs): { columns: Column[]; fault: string | undefined } {
  const positions = positionsOf(row);
  const columns: Column[] = [];
  let fault;
  for (const [name, [type, synonyms]] of Object.entries(specs)) {
    const keys = [
      ...(SYNONYM_ONLY.includes(name) ? [] : [keyOf(name)]),
      ...(synonyms?.split(' ') ?? []),
    ];
    const [at, again] = keys.map((key) => positions.get(key)).find(Boolean) ?? [];
    if (at === undefined) continue;
    const header = row.cells[at] ?? '';
    if (again !== undefined)
      fault = `columns ${at + 1} and ${again + 1} are both ${name}. Remove one`;
    columns.push({
      at,
      header,
      name,
      type,
      isPercent: type === 'fraction' && PERCENT.test(header),
    });
  }
  return { columns: columns.sort((a, b) => a.at - b.at), fault };
}

function candidateOf(row: Row, kind: FileKind, specs: Specs, needs: readonly string[]): Candidate {
  const { columns, fault } = match(row, specs);
  const absent = needs.filter((name) => !columnOf({ columns }, name));
  const lack = `the header is that of the kind "${kind}", but lacks ${absent.join(', ')}`;
  return { kind, header: row, columns, score: columns.length, fault: absent.length ? lack : fault };
}

/** A data frame saves its dates under no header. */
function withDateHeader(row: Row, next: Row | undefined): Row {
  const first = next?.cells[0] ?? '';
  const isUnnamedDate = row.cells[0] === '' && /\D/.test(first) && writtenDate(first) !== undefined;
  const hasDate = match(row, WIDE_DATE).columns.length > 0;
  return isUnnamedDate && !hasDate ? { ...row, cells: ['date', ...row.cells.slice(1)] } : row;
}

/** Sorts out headers that two kinds share. */
function isReally({ kind }: KindSpec, candidate: Candidate, next: Row | undefined): boolean {
  const { header, columns } = candidate;
  const has = (name: string) => columnOf(candidate, name);
  if (kind === 'ticks') {
    const written = writtenDate(next?.cells[has('time')?.at ?? 0] ?? '');
    const isDaily =
      written && !('hasTime' in written) && keyOf(has('time')?.header ?? '') !== 'time';
    return !isDaily && !positionsOf(header).has('date');
  }
  if (kind === 'instruments') {
    // Prices whose other headers are unknown must not pass for a list of instruments.
    const isDated = match(header, WIDE_DATE).columns.length > 0;
    if (isDated || positionsOf(header).has('exdate')) return false;
    return columns.length > 1 || header.cells.filter(Boolean).length === 1;
  }
  return kind !== 'observations' || !isOfTickers(candidate, next);
}

/** Among other symbols, LOW, OPEN, NAV and SYM are stocks and not our columns. */
function isOfTickers({ header, columns }: Candidate, next: Row | undefined): boolean {
  const isTicker = ({ header: text, type, at }: Column) =>
    /^(?!CLOSE|PRICE|VALUE|LEVEL|LAST)[A-Z]{1,5}$/.test(text) &&
    (type !== 'text' || !/\p{L}/u.test(next?.cells[at] ?? ''));
  const hasOthers = header.cells.filter(Boolean).length > columns.length;
  return hasOthers && columns.every((column) => column.name === 'date' || isTicker(column));
}

/** With a row for each field, reading every value as a close would be wrong. */
function withFieldFault(candidate: Candidate): Candidate {
  const isByField = ['field', 'variable', 'attribute', 'metric'].some((key) =>
    positionsOf(candidate.header).has(key),
  );
  if (candidate.kind !== 'observations' || !isByField) return candidate;
  return {
    ...candidate,
    fault: 'the fields are in rows. Give each its own column, such as close and volume',
  };
}

/** The yfinance library saves a header of three rows: the fields, their ticker, and `Date`. */
function stackedHeader(row: Row, next?: Row, third?: Row): Row | undefined {
  const isStacked =
    row.cells[0] === 'Price' && next?.cells[0] === 'Ticker' && third?.cells.join('') === 'Date';
  return isStacked ? { number: third.number, cells: ['Date', ...row.cells.slice(1)] } : undefined;
}

export const recogniseFacts: Recogniser = (written, next, third) => {
  const row = stackedHeader(written, next, third) ?? withDateHeader(written, next);
  const chain = chainColumns(row);
  if (chain) return { kind: 'option-chain', header: row, columns: chain, score: chain.length };
  for (const spec of KINDS) {
    const candidate = candidateOf(row, spec.kind, spec.columns, spec.needs);
    const has = (...names: string[]) => names.some((name) => columnOf(candidate, name));
    if (spec.matches(has) && isReally(spec, candidate, next)) return withFieldFault(candidate);
  }
  const [date] = match(row, WIDE_DATE).columns;
  const columns = date && wideColumns(row, date);
  // It outranks a lone `symbol`, and yields to any header with two known columns.
  return columns && { kind: 'wide-table', header: row, score: 1.5, ...columns };
};

export const recogniseLevels: Recogniser = (written, next) => {
  const row = withDateHeader(written, next);
  const candidate = candidateOf(row, 'levels', LEVEL_COLUMNS, []);
  const [date, ...others] = row.cells.flatMap((header, at) => (header ? [{ header, at }] : []));
  if (!columnOf(candidate, 'date')) return undefined;
  if (columnOf(candidate, 'level')) return candidate;
  // One series under its own name, as a statistics office gives it.
  const [only] = others;
  if (!only || others.length > 1 || date?.at !== candidate.columns[0]?.at) return undefined;
  const level: Column = { ...only, name: 'level', type: 'number', isPercent: false };
  return { ...candidate, columns: [...candidate.columns, level] };
};
