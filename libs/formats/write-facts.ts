import { type FactRecords, FIELDS, type OptionQuote, type Tick } from '#facts';
import { type CalendarDate, compareText, entryOf, instantToText } from '#values';
import { isGuarded, toCsv } from './csv-writer.js';

export interface FactFile {
  readonly name: string;
  readonly content: string;
}

type Row = Readonly<Record<string, string | number | undefined>>;

/** Rows that must stay in one file. */
type Group = readonly Row[];

const ROWS_PER_FILE = 100_000;

const COLUMNS = {
  observations: ['date', 'symbol', ...FIELDS],
  actions: ['exDate', 'symbol', 'type', 'amount', 'ratio', 'otherSymbol'],
  instruments: [
    ...['symbol', 'from', 'name', 'type', 'currency', 'country', 'issuer', 'isin', 'figi', 'cusip'],
    ...['sedol', 'maxStaleDays', 'maxMove', 'calendar', 'frequency'],
  ],
  rebalances: ['index', 'date', 'symbol', 'weight'],
  ticks: ['time', 'symbol', 'price'],
  'option-quotes': ['time', 'root', 'expiry', 'strike', 'right', 'bid', 'ask'],
  'calendar-days': ['calendar', 'date', 'kind', 'close', 'timeZone', 'usualClose'],
  rulings: ['index', 'date', 'ruling', 'symbol', 'price', 'toDate', 'subject'],
};

/** Input files from which `readFacts` gives these records back. */
export function* writeFacts(records: FactRecords): Generator<FactFile, void> {
  const singly = <T>(items: readonly T[], rowOf: (item: T) => Row) =>
    items.map((item) => [rowOf(item)]);
  const timed = (record: Tick | OptionQuote): Row => ({
    ...record,
    time: instantToText(record.time),
  });
  yield* filesOf('observations', observationRows(records));
  yield* filesOf(
    'actions',
    singly(records.actions, (action) => ({ ...action })),
  );
  yield* filesOf(
    'instruments',
    singly(records.instruments, (instrument) => ({ ...instrument })),
  );
  yield* filesOf(
    'rebalances',
    records.rebalanceFiles.map(({ index, date, members }) =>
      members.map((member) => ({ index, date, ...member })),
    ),
  );
  yield* filesOf('ticks', singly(records.ticks, timed));
  yield* filesOf('option-quotes', singly(records.optionQuotes, timed));
  yield* filesOf(
    'calendar-days',
    singly(records.calendarDays, (day) => ({ ...day })),
  );
  yield* filesOf(
    'rulings',
    singly(records.rulings, ({ type, ...ruling }) => ({ ...ruling, ruling: type })),
  );
}

function* observationRows({ observations }: FactRecords): Generator<Group, void> {
  for (const [symbol, fields] of [...observations].sort(([a], [b]) => compareText(a, b))) {
    const rows = new Map<CalendarDate, Record<string, string>>();
    for (const [field, series] of fields) {
      for (let at = 0; at < series.length; at++) {
        const date = series.dateAt(at);
        entryOf(rows, date, (): Record<string, string> => ({ date, symbol }))[field] =
          series.textAt(at);
      }
    }
    yield [...rows].sort(([a], [b]) => compareText(a, b)).map(([, row]) => row);
  }
}

/** CSV would alter text that looks like a formula, so its rows go into JSON, which no spreadsheet runs. */
function* filesOf(kind: keyof typeof COLUMNS, groups: Iterable<Group>): Generator<FactFile, void> {
  const parts = { csv: [] as Row[], json: [] as Row[] };
  const counts = { csv: 0, json: 0 };
  const flush = (format: keyof typeof parts): FactFile => {
    const columns = COLUMNS[kind];
    const rows = parts[format].splice(0);
    const number = ++counts[format];
    const content = format === 'csv' ? toCsv(columns, rows) : toJson(columns, rows);
    return { name: `${kind}${number > 1 ? `-${number}` : ''}.${format}`, content };
  };
  for (const group of groups) {
    const isPlain = group.every(
      (row) => !Object.values(row).some((cell) => isGuarded(String(cell))),
    );
    const format = isPlain ? 'csv' : 'json';
    for (const row of group) parts[format].push(row);
    if (parts[format].length >= ROWS_PER_FILE) yield flush(format);
  }
  for (const format of ['csv', 'json'] as const) if (parts[format].length > 0) yield flush(format);
}

function toJson(columns: readonly string[], rows: readonly Row[]): string {
  const lists = [columns, ...rows.map((row) => columns.map((column) => String(row[column] ?? '')))];
  return `[\n${lists.map((list) => JSON.stringify(list)).join(',\n')}\n]\n`;
}
