import { optionName } from '../options.js';
import type { Row } from '../tables/table.js';
import { withActions } from './adjustments.js';
import { type Header, headerKeyOf } from './header.js';
import { type Candidate, columnOf } from './layout.js';
import { holds, isNumber } from './samples.js';
import { conversionsIn } from './vendors.js';

const PRICES = ['close', 'twap', 'highSnap', 'lowSnap'];
/** Columns of numbers that plainly hold no price of the day, by their keys. */
const IDENTIFIER =
  /^(|unnamed\d*|index|row|no|year|quarter|month|cik|permno|permco|gvkey|cusip|sedol|sic|(sec|security|company|instrument|perm)?id)$|code$/;
const QUANTITY = /marketcap|mktcap|turnover|trades|shares|volume|float|openinterest|capitalgains/;

const mayBePrice = (key: string) =>
  /price|close/.test(key) || !(IDENTIFIER.test(key) || QUANTITY.test(key));

/** With no close, an unknown column of numbers is most likely the close. */
function lacksClose(candidate: Candidate, header: Header, below: readonly Row[]): boolean {
  if (PRICES.some((name) => columnOf(candidate, name))) return false;
  const known = [...candidate.columns, ...(candidate.explained ?? [])];
  const placed = new Set([...known.map(({ at }) => at), ...header.fields.keys()]);
  return header.keys.some(
    (key, at) => !placed.has(at) && mayBePrice(key) && holds(below, at, isNumber),
  );
}

/** An index's name makes the symbol of its levels. Beside other values it is not read. */
function withoutIdleIndex(candidate: Candidate): Candidate {
  const isOfLevels = headerKeyOf(columnOf(candidate, 'close')?.header ?? '').endsWith('level');
  if (isOfLevels && !columnOf(candidate, 'symbol')) return candidate;
  return { ...candidate, columns: candidate.columns.filter(({ name }) => name !== 'index') };
}

export function hasPrices(layout: Pick<Candidate, 'columns'>): boolean {
  return [...PRICES, 'open', 'high', 'low'].some((name) => columnOf(layout, name));
}

/** Beside volumes or shares alone, a currency is not that of any value. */
function withoutIdleCurrency(candidate: Candidate): Candidate {
  if (hasPrices(candidate) || columnOf(candidate, 'dividend')) return candidate;
  return { ...candidate, columns: candidate.columns.filter(({ name }) => name !== 'currency') };
}

/** Settles what the columns of observations mean, and refuses a header that would lose or misread them. */
export function checkedObservations(
  found: Candidate,
  header: Header,
  below: readonly Row[],
): Candidate {
  if (header.has('field', 'variable', 'attribute', 'metric')) {
    const fault = 'the fields are in rows. Give each its own column, such as close and volume';
    return { ...found, fault };
  }
  const conversions = conversionsIn(header);
  const columns = found.columns.map((each) => ({ ...each, conversion: conversions.get(each.at) }));
  const candidate = withoutIdleCurrency(
    withActions(withoutIdleIndex({ ...found, columns }), header, below),
  );
  if (!lacksClose(candidate, header, below)) return candidate;
  const fault = `If the file has no prices, say ${optionName('column', 'ignore=HEADER')}`;
  return { ...candidate, missing: ['close'], fault };
}
