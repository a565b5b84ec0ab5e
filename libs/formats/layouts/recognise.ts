import { writtenDate } from '../cells/dates.js';
import { keyOf } from '../entry.js';
import { ACTIONS } from '../kinds/action.js';
import { optionName, type ReadOptions } from '../options.js';
import type { FileKind } from '../summary.js';
import type { Row } from '../tables/table.js';
import { yahooColumns } from './adjustments.js';
import { chainColumns } from './chain.js';
import { Header } from './header.js';
import { KINDS, LEVEL_COLUMNS, OBSERVATIONS, WIDE_DATE } from './headers.js';
import { type Candidate, type Column, columnOf, valuesOf } from './layout.js';
import { IGNORE, SERIES } from './mapping.js';
import { checkedObservations } from './observations.js';
import { MAX_COLUMNS_OF_ONE_SECURITY } from './ranges.js';
import { holds, isDateText, isWord } from './samples.js';
import type { KindSpec, Specs } from './specs.js';
import { BLOOMBERG_NAME } from './stacked.js';
import { withConventions } from './vendors.js';
import { wideTable } from './wide.js';

/** Keys that no list of instruments has beside a column of dates. */
const DAILY_VALUES = [
  'close',
  'closeprice',
  'closingprice',
  'pxlast',
  'amount',
  'cashamount',
  'dividendamount',
  'ratio',
  'splitratio',
];

/** Knows the headers of some kinds of file. `below` are the first rows under a header. */
export interface Recogniser {
  /** Describes those headers, for a file that has none. */
  readonly expected: string;
  /** Whether a header may have the securities in a row of their own. */
  readonly takesSeveralRows: boolean;
  recognise(header: Header, below: readonly Row[], options: ReadOptions): Candidate | undefined;
  /** Reads a header that was not recognised as the most usual kind, to tell what it lacks. */
  guess(header: Header, below: readonly Row[]): Candidate;
}

function candidateOf(
  header: Header,
  kind: FileKind,
  specs: Specs,
  needs: readonly string[],
): Candidate {
  const { columns, fault } = header.match(specs);
  const missing = needs.filter((name) => !columnOf({ columns }, name));
  return { kind, header: header.row, columns, score: columns.length, missing, fault };
}

const isGiven = ({ fields }: Header, field: string) => [...fields.values()].includes(field);
const dateIn = (header: Header): Column | undefined => header.match(WIDE_DATE).columns[0];

/** A data frame saves its dates under no header. */
function withDateHeader(header: Header, [next]: readonly Row[]): Header {
  const { row, fields } = header;
  if (row.cells[0] !== '' || !isDateText(next?.cells[0] ?? '') || dateIn(header)) return header;
  return new Header({ ...row, cells: row.cells.with(0, 'date') }, fields);
}

/** Bloomberg's plainest history has each security's name over its dates, and no header over its closes. */
function withNamesOverCloses(header: Header, [next]: readonly Row[]): Header {
  const { row, fields } = header;
  const named = row.cells.flatMap((cell, at) => (cell ? [at] : []));
  const isOverDates = (at: number) =>
    BLOOMBERG_NAME.test(row.cells[at] ?? '') &&
    isDateText(next?.cells[at] ?? '') &&
    !row.cells[at + 1];
  if (!named.every(isOverDates)) return header;
  const cells = [...row.cells, ''].map((cell, at) => (cell ? 'date' : (row.cells[at - 1] ?? '')));
  return new Header({ ...row, cells }, fields);
}

/** Sorts out headers that two kinds share. */
function isReally(candidate: Candidate, header: Header, below: readonly Row[]): boolean {
  const [next] = below;
  if (candidate.kind === 'ticks') {
    const time = columnOf(candidate, 'time');
    const written = writtenDate(next?.cells[time?.at ?? 0] ?? '');
    const isDaily = written && !('hasTime' in written) && keyOf(time?.header ?? '') !== 'time';
    return !isDaily && !header.has('date');
  }
  if (candidate.kind === 'instruments') {
    // Prices or actions whose other headers are unknown must not pass for a list of instruments.
    if (dateIn(header) ?? header.has('exdate', 'exdividenddate', 'exdivdate')) return false;
    const read = new Set(candidate.columns.map(({ at }) => at));
    const hasDates = header.keys.some((_, at) => !read.has(at) && holds(below, at, isDateText));
    if (hasDates && header.has(...DAILY_VALUES)) return false;
    return candidate.columns.length > 1 || header.row.cells.filter(Boolean).length === 1;
  }
  return candidate.kind !== 'observations' || !isOfTickers(candidate, header, next);
}

/** Among other symbols, LOW, OPEN, NAV and SYM are stocks and not our columns. */
function isOfTickers({ columns }: Candidate, header: Header, next: Row | undefined): boolean {
  const isTicker = ({ header: text, type, at }: Column) =>
    !header.fields.has(at) &&
    /^(?!CLOSE|PRICE|VALUE|LEVEL|LAST)[A-Z]{1,5}$/.test(text) &&
    (type !== 'text' || !/\p{L}/u.test(next?.cells[at] ?? ''));
  const width = header.row.cells.filter(Boolean).length;
  const hasRange = ['high', 'low'].every((name) => columnOf({ columns }, name));
  if (width === columns.length || (hasRange && width <= MAX_COLUMNS_OF_ONE_SECURITY)) return false;
  return columns.every((column) => column.name === 'date' || isTicker(column));
}

function asKind(spec: KindSpec, header: Header, below: readonly Row[]): Candidate | undefined {
  const candidate = candidateOf(header, spec.kind, spec.columns, spec.needs);
  const has = (...names: string[]) => names.some((name) => columnOf(candidate, name));
  return spec.matches(has) && isReally(candidate, header, below) ? candidate : undefined;
}

/** The first kind that fits, unless a later one also has the fields that the user gave. */
function knownKind(header: Header, below: readonly Row[]): Candidate | undefined {
  const fitting = KINDS.flatMap((spec) => asKind(spec, header, below) ?? []);
  const given = [...header.fields].filter(([, field]) => field !== IGNORE);
  const usesAll = ({ columns }: Candidate) =>
    given.every(([at]) => columns.some((column) => column.at === at));
  return fitting.find(usesAll) ?? fitting[0];
}

/** As prices, unless more of the header is that of corporate actions. */
function likeliestKind(header: Header, below: readonly Row[]): Candidate {
  const hasText = header.row.cells.some((_, at) => holds(below, at, isWord));
  const needs = hasText ? ['date', 'symbol', 'close'] : ['date', 'close'];
  const prices = candidateOf(header, 'observations', OBSERVATIONS.columns, needs);
  const actions = candidateOf(header, 'actions', ACTIONS.columns, ['exDate', 'symbol', 'type']);
  const hasTerms = ['amount', 'ratio'].some((name) => columnOf(actions, name));
  return hasTerms && actions.score > prices.score ? actions : prices;
}

export const FACT_HEADERS: Recogniser = {
  expected:
    'Expected columns such as date,symbol,close for prices, exDate,symbol,type for corporate ' +
    'actions, index,date,symbol,weight for a rebalance, or symbol,name for instruments.',
  guess: likeliestKind,
  takesSeveralRows: true,
  recognise(written, below, options) {
    const header = withConventions(withDateHeader(withNamesOverCloses(written, below), below));
    const chain = chainColumns(header.row);
    if (chain) {
      return { kind: 'option-chain', header: header.row, columns: chain, score: chain.length };
    }
    const found = asTable(header, below, options);
    // In other kinds of file it is the day of an event, so it dates values only as a last resort.
    const effectiveDate = header.find('effectivedate');
    if (found || effectiveDate === undefined) return found;
    return asTable(header.with(effectiveDate, 'date'), below, options);
  },
};

function asTable(header: Header, below: readonly Row[], options: ReadOptions) {
  if (isGiven(header, SERIES)) return wideTable(header, below, options);
  const known = knownKind(header, below);
  if (known && known.kind !== 'observations') return known;
  if (known) return checkedObservations(known, header, below);
  if (dateIn(header) && yahooColumns(header, []).length > 0) {
    const actions = candidateOf(header, 'observations', OBSERVATIONS.columns, []);
    return checkedObservations({ ...actions, score: actions.score + 1 }, header, below);
  }
  const wide = wideTable(header, below, options);
  if (!wide) return undefined;
  // A column of symbols, under any header, shows that the other columns are not symbols.
  const hasSymbols = header.has('symbol', 'ticker') || isGiven(header, 'symbol');
  if (!hasSymbols && !hasWords(wide, below)) return wide;
  const guess = { ...likeliestKind(header, below), score: wide.score };
  if (hasSymbols || guess.fault) return guess;
  const flag = optionName('column', 'ignore=HEADER');
  return { ...guess, fault: `if each column is a symbol, leave out those of text with ${flag}` };
}

function hasWords(wide: Candidate, below: readonly Row[]): boolean {
  const dated = below.filter(({ cells }) => writtenDate(cells[wide.columns[0]?.at ?? 0] ?? ''));
  return valuesOf(wide).some(({ at }) => holds(dated, at, isWord));
}

const asLevels = (header: Header) =>
  candidateOf(header, 'levels', LEVEL_COLUMNS, ['date', 'level']);

export const LEVEL_HEADERS: Recogniser = {
  expected: 'Expected date,level or date,index,level.',
  guess: asLevels,
  takesSeveralRows: false,
  recognise(written, below) {
    const header = withDateHeader(written, below);
    const candidate = asLevels(header);
    if (!columnOf(candidate, 'date')) return undefined;
    if (columnOf(candidate, 'level')) return candidate;
    // One series under its own name, as a statistics office gives it.
    const named = header.row.cells.flatMap((text, at) => (text ? [{ header: text, at }] : []));
    const [date, only] = named;
    if (!only || named.length > 2 || date?.at !== candidate.columns[0]?.at) return undefined;
    const level: Column = { ...only, name: 'level', type: 'number', isPercent: false };
    return { ...candidate, columns: [...candidate.columns, level], missing: [] };
  },
};
