import { quoted } from '../faults.js';
import { optionName } from '../options.js';
import type { Row } from '../tables/table.js';
import type { Header } from './header.js';
import { ACTION_FIELDS, type Candidate, type Column, columnOf } from './layout.js';
import { isNumber } from './samples.js';

// A dividend or split that the closes already allow for would count twice, so each is read only
// beside closes that are known not to.
//
//   vendor                     close       adjusted for          read
//   Alpha Vantage, Tiingo      close       nothing               dividends and splits
//   Yahoo, with Adj Close      Close       splits                dividends, which are per split share
//   yfinance's default         Close       splits and dividends  neither
//   any                        Adj Close   splits and dividends  neither

const PRICE_FIELDS = ['close', 'open', 'high', 'low', 'volume'];
export const NO_SPLIT = /^[01]([.,]0*)?$/;
const DAYS_OF_A_RUNNING_FACTOR = 3;

const namesOf = (columns: readonly Column[]) =>
  columns.map(({ header }) => quoted(header)).join(' and ');

/** Yahoo's two columns, unless the user has said what they are or has named others. */
export function yahooColumns(header: Header, known: readonly Column[]): Column[] {
  const keys = { dividend: 'dividends', split: 'stocksplits' };
  return Object.entries(keys).flatMap(([name, key]) => {
    const at = header.find(key);
    if (at === undefined || columnOf({ columns: known }, name)) return [];
    const type = name === 'split' ? 'ratio' : 'number';
    return [{ at, header: header.row.cells[at] ?? '', name, type, isPercent: false }];
  });
}

const withColumns = (candidate: Candidate, more: readonly Column[]): Candidate => ({
  ...candidate,
  columns: [...candidate.columns, ...more].sort((a, b) => a.at - b.at),
});

/** The same split on day after day is the product of all later ones, which some vendors call alike. */
function isRunningFactor({ name, at }: Column, found: Candidate, below: readonly Row[]): boolean {
  if (name !== 'split') return false;
  const dateAt = columnOf(found, 'date')?.at ?? 0;
  return below.some((row, start) => {
    const value = row.cells[at] ?? '';
    const same = below
      .slice(start, start + DAYS_OF_A_RUNNING_FACTOR)
      .filter(({ cells }) => cells[at] === value);
    const days = new Set(same.map(({ cells }) => cells[dateAt]));
    return days.size === DAYS_OF_A_RUNNING_FACTOR && isNumber(value) && !NO_SPLIT.test(value);
  });
}

/** Keeps the columns of dividends and splits that the file's closes do not allow for already. */
export function withActions(found: Candidate, header: Header, below: readonly Row[]): Candidate {
  const close = columnOf(found, 'close');
  const own = found.columns.filter(
    ({ name, at }) => ACTION_FIELDS.includes(name) && !header.fields.has(at),
  );
  const without = (unread: readonly Column[]) => ({
    ...found,
    columns: found.columns.filter((column) => !unread.includes(column)),
  });
  const yahoo = yahooColumns(header, found.columns);

  if (!found.columns.some(({ name }) => PRICE_FIELDS.includes(name))) return alone(found, yahoo);
  if (close && /^\W*(\d\W*)?adj/i.test(close.header)) {
    const unread = [...own, ...yahoo];
    if (unread.length === 0) return found;
    const warning = `the closes in ${quoted(close.header)} are adjusted for dividends and splits, so ${namesOf(unread)} did not count again. A price index needs the closes as traded`;
    return { ...without(unread), explained: unread, warnings: [warning] };
  }
  if (yahoo.length === 0)
    return without(own.filter((column) => isRunningFactor(column, found, below)));
  if (header.keys.includes('adjclose')) return besideSplitAdjusted(found, yahoo);
  return header.has('stocksplits') ? besideFullyAdjusted(found, yahoo) : found;
}

function besideSplitAdjusted(found: Candidate, yahoo: readonly Column[]): Candidate {
  const splits = yahoo.filter(({ name }) => name === 'split');
  const dividends = yahoo.filter(({ name }) => name === 'dividend');
  const note = `Yahoo's closes and dividends are adjusted for splits, so ${namesOf(splits)} did not count again`;
  return {
    ...withColumns(found, dividends),
    explained: splits,
    notes: splits.length > 0 ? [note] : [],
  };
}

function besideFullyAdjusted(found: Candidate, yahoo: readonly Column[]): Candidate {
  const warning =
    `without "Adj Close", yfinance's closes are adjusted for dividends and splits, so ${namesOf(yahoo)} did not count again. ` +
    `For a price index, download with auto_adjust=False. If you did, say ${optionName('column', 'dividend=Dividends')}`;
  return { ...found, explained: yahoo, warnings: [warning] };
}

/** A file of dividends or splits that come without their closes. */
function alone(found: Candidate, yahoo: readonly Column[]): Candidate {
  const candidate = withColumns(found, yahoo);
  const values = candidate.columns.filter(({ type }) => type !== 'date' && type !== 'text');
  if (!values.every(({ name }) => ACTION_FIELDS.includes(name))) return candidate;
  const warning =
    "Yahoo's dividends are adjusted for later splits, and go with the closes of yfinance's auto_adjust=False. " +
    'Beside its default closes, which are adjusted for dividends too, they would count twice';
  return {
    ...candidate,
    kind: 'actions',
    maySplitTwice: yahoo.some(({ name }) => name === 'split'),
    warnings: yahoo.some(({ name }) => name === 'dividend') ? [warning] : [],
  };
}
