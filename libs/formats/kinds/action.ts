import {
  ACTION_TYPES,
  actionKey,
  type ActionType,
  type CorporateAction,
  parseRatio,
  remedyForTwo,
} from '#facts';
import { sidesOfRatio } from '../cells/numbers.js';
import {
  asChoice,
  asDate,
  asNotNegative,
  asSymbol,
  type Entry,
  type Parser,
  Refusal,
  withinLength,
  withoutAbsent,
} from '../entry.js';
import { MAX_NUMBER_LENGTH } from '../limits.js';
import { actionType, EX_DATES, symbol } from '../layouts/specs.js';
import { asCurrency } from './instrument.js';
import { checkRecord, type RecordFormat, type RowParser } from './records.js';

const TERM_NAMES = ['amount', 'ratio', 'otherSymbol'] as const;
type Terms = Partial<Record<(typeof TERM_NAMES)[number], 'needed' | 'optional'>>;

/** A term that is not listed is refused, since its author expects an effect that it would not have. */
const TERMS: Record<ActionType, Terms> = {
  split: { ratio: 'needed' },
  'stock-dividend': { ratio: 'needed' },
  'cash-dividend': { amount: 'needed' },
  'special-dividend': { amount: 'needed' },
  rights: { amount: 'needed', ratio: 'needed' },
  'spin-off': { ratio: 'needed', otherSymbol: 'needed', amount: 'optional' },
  'share-change': { amount: 'needed' },
  merger: { amount: 'optional', ratio: 'optional', otherSymbol: 'optional' },
  delisting: { amount: 'optional' },
  insolvency: { amount: 'optional' },
  nationalization: { amount: 'optional' },
  'symbol-change': { otherSymbol: 'needed' },
};

const asType = asChoice(ACTION_TYPES, {
  dividend: 'cash-dividend',
  'regular dividend': 'cash-dividend',
  'stock split': 'split',
  'rights issue': 'rights',
  'rights offering': 'rights',
  acquisition: 'merger',
  bankruptcy: 'insolvency',
  nationalisation: 'nationalization',
  'ticker change': 'symbol-change',
});

export const asRatio: Parser<string> = (text) => {
  if (/^\d+:(0\d|\d\d:\d\d)( ?[AP]M)?$|^0\d:/i.test(text)) {
    return new Refusal(
      'is a time of day; a spreadsheet turns 3:2 into one unless the cell is text',
    );
  }
  const written = sidesOfRatio(text).join(':');
  const ratio = text.length > MAX_NUMBER_LENGTH ? undefined : parseRatio(written);
  if (!ratio) return new Refusal('is not a ratio above zero, such as 3:2 or 1.5');
  const received = ratio.received.toFixed();
  return withinLength(written.includes(':') ? `${received}:${ratio.held.toFixed()}` : received);
};

function actionOf(entry: Entry): CorporateAction | undefined {
  const symbol = entry.required('symbol', asSymbol);
  const exDate = entry.required('exDate', asDate);
  const type = entry.required('type', asType);
  const terms = {
    amount: entry.optional('amount', asNotNegative),
    ratio: entry.optional('ratio', asRatio),
    otherSymbol: entry.optional('otherSymbol', asSymbol),
  };
  if (!type) return undefined;
  for (const name of TERM_NAMES) {
    const use = TERMS[type][name];
    if (use === 'needed' && !terms[name]) entry.refuse(name, `a ${type} needs its ${name}`);
    // Vendors fill the cells that do not apply with a value that changes nothing.
    const isNeutral = terms[name] === { amount: '0', ratio: '1', otherSymbol: symbol }[name];
    if (!use && terms[name] && !isNeutral) entry.refuse(name, `a ${type} has no ${name}`);
    if (!use) terms[name] = undefined;
  }
  if (type === 'merger' && terms.ratio && !terms.otherSymbol) {
    entry.refuse('otherSymbol', 'a merger for shares needs the buyer as its otherSymbol');
  }
  if (type === 'share-change' && terms.amount === '0') {
    entry.refuse('amount', 'the new count of shares must be above zero');
  }
  if (symbol && terms.otherSymbol === symbol) {
    entry.refuse('otherSymbol', `must differ from the symbol, ${symbol}`);
  }
  // Vendors fill in the currency on every row, also where there is no cash.
  const isCash = terms.amount !== undefined && type !== 'share-change';
  const currency = isCash ? entry.optional('currency', asCurrency) : undefined;
  if (!symbol || !exDate || entry.faults.length > 0) return undefined;
  return withoutAbsent({ symbol, exDate, type, ...terms, currency });
}

export const ACTIONS: RecordFormat<CorporateAction> & RowParser<CorporateAction> = {
  kind: 'actions',
  columns: {
    exDate: ['date', `${EX_DATES} date`],
    symbol,
    type: actionType,
    amount: ['number', 'cashamount dividendamount dividend'],
    ratio: ['ratio', 'splitratio'],
    otherSymbol: ['text', 'otherticker newsymbol newticker'],
    currency: ['text', 'ccy crncy currencycode dividendcurrency paymentcurrency amountcurrency'],
  },
  matches: (has) => has('exDate') && has('type') && has('amount', 'ratio', 'otherSymbol'),
  needs: ['symbol'],
  alwaysWritten: 'exDate symbol type amount ratio otherSymbol',
  recordOf: actionOf,
  keyOf: (action) => `the ${actionKey(action)}`,
  remedyFor: ({ type }) => remedyForTwo(type),
};

export function checkAction(action: object): CorporateAction {
  return checkRecord(ACTIONS, 'corporate action', action);
}
