import {
  type Attribute,
  attributeKey,
  FIELDS,
  MAX_ATTRIBUTE_NAME_LENGTH,
  ROW_ATTRIBUTES,
} from '#facts';
import { writtenNumber } from '../cells/numbers.js';
import { asDate, asSymbol, asText, keyOf, type Parser, Refusal } from '../entry.js';
import { MAX_TEXT_LENGTH } from '../limits.js';
import { date, symbol } from '../layouts/specs.js';
import { DECIMAL_MARKS } from '../options.js';
import type { RecordFormat, RowParser } from './records.js';

const asValue = asText(MAX_TEXT_LENGTH);
const asWords = asText(MAX_ATTRIBUTE_NAME_LENGTH);

/** Prices or share counts that passed for attributes would never reach a calculation. */
const asName: Parser<string> = (text) => {
  const key = keyOf(text);
  if (FIELDS.some((field) => keyOf(field) === key)) {
    return new Refusal(
      'is not an attribute: the fields are in rows. Give each its own column, such as close and volume',
    );
  }
  return ROW_ATTRIBUTES.find((name) => name === key) ?? asWords(text);
};

/** A code such as 0100 keeps its zeros, and 3M is no three million. */
function isText(cell: string): boolean {
  const isNumber = DECIMAL_MARKS.some((mark) => {
    const written = writtenNumber(cell, mark);
    return written !== undefined && (written.unit ?? '%') === '%';
  });
  return !isNumber || /^0\d+$/.test(cell);
}

export const ATTRIBUTES: RecordFormat<Attribute> & RowParser<Attribute> = {
  kind: 'attributes',
  columns: {
    date,
    symbol,
    attribute: ['text', 'attributename'],
    value: ['fraction', 'attributevalue'],
  },
  matches: (has) => has('attribute') && has('value'),
  needs: ['date', 'symbol'],
  alwaysWritten: 'date symbol attribute value',
  keepsAsText: (column, cell) => column === 'value' && isText(cell),
  whyLeftOut: 'with no value; any earlier value stays in force',
  recordOf(entry) {
    const date = entry.required('date', asDate);
    const symbol = entry.required('symbol', asSymbol);
    const attribute = entry.required('attribute', asName);
    const value = entry.optional('value', asValue);
    return date && symbol && attribute && value ? { date, symbol, attribute, value } : undefined;
  },
  keyOf: (record) => `the ${attributeKey(record)}`,
};
