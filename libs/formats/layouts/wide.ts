import { writtenDate } from '../cells/dates.js';
import { asSymbol, keyOf, Refusal } from '../entry.js';
import { quoted } from '../faults.js';
import { optionName, type ReadOptions } from '../options.js';
import type { Row } from '../tables/table.js';
import type { Header } from './header.js';
import { WIDE_DATE } from './headers.js';
import type { Candidate, Column } from './layout.js';
import { IGNORE, SERIES } from './mapping.js';
import { barColumns } from './ranges.js';
import { listOf } from './refusal.js';
import { holds, isDateText } from './samples.js';

/** The currencies that the ECB quotes or has quoted against the euro. */
const ECB_CURRENCIES = new Set(
  (
    'USD JPY BGN CYP CZK DKK EEK GBP HUF LTL LVL MTL PLN ROL RON SEK SIT SKK CHF ISK NOK HRK RUB ' +
    'TRL TRY AUD BRL CAD CNY HKD IDR ILS INR KRW MXN MYR NZD PHP SGD THB ZAR'
  ).split(' '),
);

/** The Treasury's `3 Mo` and `10 Yr`. */
function treasurySymbol(header: string): string | undefined {
  const [, term, unit] = /^(\d+(?:\.\d+)?)[ _]?(mo|month|yr|year)s?$/i.exec(header) ?? [];
  return term && unit && `UST${term}${unit.charAt(0).toUpperCase()}`;
}

/** Series side by side each have their dates, under the same header, a numbered one or none. */
function dateColumns({ row, keys }: Header, first: Column, below: readonly Row[]): Column[] {
  const isDate = (key: string, at: number) =>
    at === first.at ||
    (key !== '' && key === keys[first.at]) ||
    (/^(date\d+|unnamed\d+)?$/.test(key) && holds(below, at, isDateText));
  return keys.flatMap((key, at) =>
    isDate(key, at)
      ? [{ ...first, at, header: row.cells[at] === '' ? first.header : (row.cells[at] ?? '') }]
      : [],
  );
}

/** The date and a column of closes for each other header, or nothing if the row is no such header. */
export function wideTable(
  found: Header,
  below: readonly Row[],
  options: ReadOptions,
): Candidate | undefined {
  const { row, fields } = found;
  const [date] = found.match(WIDE_DATE).columns;
  if (!date) return undefined;
  const headed = row.cells.flatMap((header, at) =>
    header && fields.get(at) !== IGNORE ? [{ header, at }] : [],
  );
  const dates = dateColumns(found, date, below);
  const isDate = new Set(dates.map(({ at }) => at));
  const named = headed.filter(({ at }) => !isDate.has(at));
  // "Date,2024-03-01" is a title, though five digits may be a stock's code.
  const isTitle = named.some(({ header }) => /\D/.test(header) && writtenDate(header));
  if (named.length === 0 || isTitle) return undefined;
  // Some of these codes are stock symbols too, so only a table of nothing else is the ECB's.
  const currencies = named.filter(({ header }) => ECB_CURRENCIES.has(header.toUpperCase()));
  const isEcb =
    currencies.length === named.length ||
    (currencies.length >= 10 && named.every(({ header }) => /^[A-Z]{3}$/.test(header)));
  const columns = named.map(({ header, at }): Column => {
    const name = isEcb
      ? `EUR${header.toUpperCase()}`
      : (treasurySymbol(header) ?? header.normalize('NFKC'));
    return { at, header, name, type: 'quote', isPercent: false };
  });
  const dated = below.filter(({ cells }) => writtenDate(cells[date.at] ?? ''));
  // It outranks a lone `symbol` and a title, and yields to any header with two known columns.
  const score = dated[0] === below[0] ? 1.5 : 1.25;
  const table = { kind: 'wide-table', header: row, score } as const;
  const isSaid =
    isEcb ||
    [...fields.values()].includes(SERIES) ||
    named.some(({ header }) => treasurySymbol(header));
  const bars = isSaid ? undefined : barColumns(columns, dated);
  if (bars) return { ...table, columns: dates, missing: ['close'], fault: doubtAbout(bars) };
  const isNamed = options.symbol !== undefined && columns.length === 1;
  return {
    ...table,
    columns: [...dates, ...columns],
    fault: isNamed ? undefined : faultOf(columns),
  };
}

function doubtAbout(bars: readonly Column[]): string {
  const headers = listOf(bars.map(({ header }) => header));
  const flag = optionName('column', 'series=HEADER');
  return `${headers} behave like one security's open, high, low and close. If they are symbols, say ${flag} for one of them`;
}

function faultOf(columns: readonly Column[]): string | undefined {
  const seen = new Set<string>();
  for (const { name } of columns) {
    const symbol = asSymbol(name);
    if (symbol instanceof Refusal) {
      const remedy =
        columns.length > 1
          ? `Name one column with ${optionName('column', 'close=HEADER')}, and give`
          : 'Give';
      return `${quoted(name)} ${symbol.cause}. ${remedy} its symbol as SYMBOL=FILE (over REST, symbol=SYMBOL)`;
    }
    if (seen.has(name))
      return `two columns are both ${quoted(name)}. Remove one, or if that is a field of the securities above it, say ${optionName('column', 'FIELD=HEADER')}`;
    if (/^(dividends?|(stock)?splits?|amount|ratio)$/.test(keyOf(name))) {
      return 'corporate actions need the columns exDate, symbol and type, with their amount or ratio';
    }
    seen.add(name);
  }
  return undefined;
}
