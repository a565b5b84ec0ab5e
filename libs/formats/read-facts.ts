import { type CorporateAction, type FactSink, FIELDS, type OptionQuote } from '#facts';
import { dayNumberOf, decimal, entryOf, parseInstant, required, toDate } from '#values';
import { checkAction } from './kinds/action.js';
import { checkInstrument } from './kinds/instrument.js';
import type { ReadOptions } from './options.js';
import type { Source } from './source.js';
import type { ReadSummary } from './summary.js';

export type DrainingSink = FactSink & { drain?(): Promise<void> };

const NAMES: Record<string, string> = { timestamp: 'date', observation_date: 'date', value: 'close' };
const KNOWN = [...FIELDS, ...'date exDate symbol type amount ratio otherSymbol index weight name currency country issuer maxStaleDays time price root expiry strike right bid ask'.split(' ')];

/** Reads plain comma-separated files. */
export async function readFacts(source: Source, sink: DrainingSink, options: ReadOptions = {}): Promise<ReadSummary> {
  const chunks = [];
  for await (const chunk of source.open()) chunks.push(chunk);
  const [head = [], ...rows] = Buffer.concat(chunks).toString().trim().split(/\r?\n/).map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/));
  const names = head.map((each) => NAMES[each.toLowerCase()] ?? KNOWN.find((name) => name.toLowerCase() === each.toLowerCase()) ?? each);
  if (!names.includes('close') && names.includes('Adj Close')) names[names.indexOf('Adj Close')] = 'close';
  const files = new Map<string, { symbol: string; weight?: string }[]>();
  const fields = FIELDS.filter((field) => names.includes(field));
  const own = options.symbol ?? source.name.replace(/^.*\/|\.csv$/g, '');
  for (const cells of rows) {
    const row: Record<string, string | undefined> = Object.fromEntries(names.map((name, at) => [name, cells[at]]));
    const text = (name: string) => row[name] ?? '';
    const has = (name: string) => !['', '.', 'N/A', 'ND', 'null', '-'].includes(text(name));
    const number = (name: string) => decimal(text(name)).toFixed();
    const symbol = row.symbol ?? own;
    if (row.exDate) sink.action(checkAction(row));
    else if (row.time) {
      const time = required(parseInstant(row.time), 'a time');
      if (!row.root) sink.tick({ symbol, time, price: number('price') });
      else sink.optionQuote({ root: row.root, time, expiry: toDate(text('expiry')), strike: number('strike'), right: row.right as OptionQuote['right'], bid: number('bid'), ask: number('ask') });
    } else if (row.index) {
      entryOf(files, `${row.index} ${text('date')}`, () => []).push({ symbol, ...(has('weight') && { weight: number('weight') }) });
    } else if (!names.includes('date')) sink.instrument(checkInstrument(row));
    else if (has('date')) {
      const [m = '', d = '', y = ''] = text('date').split('/');
      const year = y.length === 4 ? y : `${y < '69' ? 20 : 19}${y}`;
      const exDate = toDate(y ? `${year}-${m.padStart(2, '0')}-${d.padStart(2, '0')}` : m);
      const day = dayNumberOf(exDate);
      for (const field of fields) if (has(field)) sink.observation(symbol, field, day, number(field));
      for (const name of fields.length ? [] : names.slice(1).filter(has)) {
        const series = name.replace(/^(\d+) ([MY])[or]$/, 'UST$1$2');
        sink.observation(names.includes('JPY') ? `EUR${name}` : series, 'close', day, number(name));
      }
      const act = (terms: Omit<CorporateAction, 'symbol' | 'exDate'>) => sink.action({ symbol, exDate, ...terms });
      if (has('dividend_amount') && number('dividend_amount') !== '0') act({ type: 'cash-dividend', amount: number('dividend_amount') });
      if (has('split_coefficient') && number('split_coefficient') !== '1') act({ type: 'split', ratio: number('split_coefficient') });
    }
  }
  for (const [key, members] of files) sink.rebalanceFile({ index: key.slice(0, -11), date: toDate(key.slice(-10)), members });
  await sink.drain?.();
  return { kind: 'observations', format: 'text', rows: rows.length, columns: { recognised: [], ignored: [] }, notes: [], warnings: [] };
}
