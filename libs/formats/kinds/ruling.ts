import { type Ruling, rulingKey } from '#facts';
import { asChoice, asDate, asPositive, asSymbol, asText } from '../entry.js';
import { MAX_TEXT_LENGTH } from '../limits.js';
import { date, index, symbol } from '../layouts/specs.js';
import type { RecordFormat, RowParser } from './records.js';

const asRulingType = asChoice<Ruling['type']>([
  'market-disruption',
  'moved-rebalance',
  'expert-price',
  'approval',
]);

export const RULINGS: RecordFormat<Ruling> & RowParser<Ruling> = {
  kind: 'rulings',
  columns: {
    index,
    date,
    ruling: ['text'],
    symbol,
    price: ['number'],
    toDate: ['date'],
    subject: ['text'],
    approvalKey: ['text'],
  },
  matches: (has) => has('ruling'),
  needs: ['index', 'date'],
  alwaysWritten: 'index date ruling symbol price toDate subject',
  rowsOf: ({ type, ...ruling }) => [{ ...ruling, ruling: type }],
  recordOf(entry) {
    const index = entry.required('index', asSymbol);
    const date = entry.required('date', asDate);
    const type = entry.required('ruling', asRulingType);
    if (!index || !date || !type) return undefined;
    if (type === 'market-disruption') return { index, date, type };
    if (type === 'moved-rebalance') {
      const toDate = entry.required('toDate', asDate);
      return toDate && { index, date, type, toDate };
    }
    if (type === 'approval') {
      const subject = entry.required('subject', asText(MAX_TEXT_LENGTH));
      const approvalKey = entry.optional('approvalKey', asText(MAX_TEXT_LENGTH));
      return subject ? { index, date, type, subject, approvalKey } : undefined;
    }
    const symbol = entry.required('symbol', asSymbol);
    const price = entry.required('price', asPositive);
    return symbol && price ? { index, date, type, symbol, price } : undefined;
  },
  keyOf: (ruling) => `the ${rulingKey(ruling)}`,
};
