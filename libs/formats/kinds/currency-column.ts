import { deliverCurrency, type FactSink } from '#facts';
import { dateOfDayNumber, entryOf } from '#values';
import { isNoText } from '../cells/numbers.js';
import { quoted } from '../faults.js';
import type { Column } from '../layouts/layout.js';
import type { Reading } from '../reading.js';
import type { Row } from '../tables/table.js';
import { asCurrency } from './instrument.js';

/** The days on which one symbol's rows name one currency. */
interface Span {
  first: number;
  last: number;
}

export function currencyColumnOf(reading: Reading): CurrencyColumn | undefined {
  const column = reading.layout.columns.find(
    ({ name, type }) => name === 'currency' && type === 'text',
  );
  return column && new CurrencyColumn(reading, column);
}

/** The currency column of a file of prices or dividends. */
export class CurrencyColumn {
  private readonly spans = new Map<string, Map<string, Span>>();
  private last: { text: string; currency: string | undefined } = { text: '', currency: undefined };
  private hasWarned = false;

  constructor(
    private readonly reading: Reading,
    private readonly column: Column,
  ) {}

  /** The row's currency. Some vendors write other units there, such as "Percent" beside a rate. */
  of(row: Row): string | undefined {
    const text = row.cells[this.column.at] ?? '';
    if (text === this.last.text) return this.last.currency;
    const code = isNoText(text) ? undefined : asCurrency(text);
    if (typeof code === 'object' && !this.hasWarned) {
      this.hasWarned = true;
      this.reading.warnings.push(
        `ignored what is no currency code in ${quoted(this.column.header)}, first ${quoted(text)} in row ${row.number}`,
      );
    }
    this.last = { text, currency: typeof code === 'string' ? code : undefined };
    return this.last.currency;
  }

  /** Notes that the row has a price of this symbol and day. */
  notePrice(row: Row, symbol: string, day: number): void {
    const currency = this.of(row);
    if (currency === undefined) return;
    const spans = entryOf(this.spans, symbol, () => new Map<string, Span>());
    const span = entryOf(spans, currency, () => ({ first: day, last: day }));
    span.first = Math.min(span.first, day);
    span.last = Math.max(span.last, day);
  }

  finish(sink: FactSink): void {
    const file = this.reading.name;
    for (const [symbol, spans] of this.spans) {
      for (const [currency, span] of spans) {
        const first = dateOfDayNumber(span.first);
        deliverCurrency(sink, { symbol, currency, first, last: dateOfDayNumber(span.last), file });
      }
    }
  }
}
