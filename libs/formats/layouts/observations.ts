import { optionName } from '../options.js';
import type { Row } from '../tables/table.js';
import { type Header, headerKeyOf } from './header.js';
import { type Candidate, columnOf } from './layout.js';
import { holds, isNumber } from './samples.js';

const PRICES = ['close', 'twap', 'highSnap', 'lowSnap'];
/** Columns of numbers that plainly hold no price of the day. */
const NOT_A_PRICE =
  /^(|unnamed\d*|row|no|year|quarter|month|cik|permno|permco|gvkey|cusip|sedol|sic)$|(id|code|count)$|marketcap|mktcap|turnover|trades|shares|volume|float|openinterest/;

/** With no close, an unknown column of numbers is most likely the close. */
function lacksClose(candidate: Candidate, header: Header, below: readonly Row[]): boolean {
  if (PRICES.some((name) => columnOf(candidate, name))) return false;
  const placed = new Set([...candidate.columns.map(({ at }) => at), ...header.fields.keys()]);
  return header.row.cells.some(
    (text, at) =>
      !placed.has(at) && !NOT_A_PRICE.test(headerKeyOf(text)) && holds(below, at, isNumber),
  );
}

/** Refuses the headers under which observations would be misread or lost. */
export function checkedObservations(
  candidate: Candidate,
  header: Header,
  below: readonly Row[],
): Candidate {
  if (header.has('field', 'variable', 'attribute', 'metric')) {
    const fault = 'the fields are in rows. Give each its own column, such as close and volume';
    return { ...candidate, fault };
  }
  if (!lacksClose(candidate, header, below)) return candidate;
  const fault = `If the file has no prices, say ${optionName('column', 'ignore=HEADER')}`;
  return { ...candidate, missing: ['close'], fault };
}
