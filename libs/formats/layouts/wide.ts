import { writtenDate } from '../cells/dates.js';
import { asSymbol, keyOf, Refusal } from '../entry.js';
import { quoted } from '../faults.js';
import type { ReadOptions } from '../options.js';
import type { Row } from '../tables/table.js';
import type { Header } from './header.js';
import { WIDE_DATE } from './headers.js';
import type { Candidate, Column } from './layout.js';
import { IGNORE } from './mapping.js';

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

/** The date and a column of closes for each other header, or nothing if the row is no such header. */
export function wideTable(
  found: Header,
  below: readonly Row[],
  options: ReadOptions,
): Candidate | undefined {
  const { row, fields } = found;
  const [date] = found.match(WIDE_DATE).columns;
  if (!date) return undefined;
  const named = row.cells.flatMap((header, at) =>
    header && at !== date.at && fields.get(at) !== IGNORE ? [{ header, at }] : [],
  );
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
  const isNamed = options.symbol !== undefined && columns.length === 1;
  const fault = isNamed ? undefined : faultOf(columns);
  // It outranks a lone `symbol`, and yields to any header with two known columns.
  return { kind: 'wide-table', header: row, columns: [date, ...columns], score: 1.5, fault };
}

function faultOf(columns: readonly Column[]): string | undefined {
  const seen = new Set<string>();
  for (const { name } of columns) {
    const symbol = asSymbol(name);
    if (symbol instanceof Refusal) return `${quoted(name)} ${symbol.cause}`;
    if (seen.has(name)) return `two columns are both ${quoted(name)}. Remove one`;
    if (/^(dividends?|(stock)?splits?|amount|ratio)$/.test(keyOf(name))) {
      return 'corporate actions need the columns exDate, symbol and type, with their amount or ratio';
    }
    seen.add(name);
  }
  return undefined;
}
