import type { Field } from '#facts';
import { entryOf, InputError } from '#values';
import { asSymbol, Refusal } from '../entry.js';
import { type Column, datesOf, symbolOf, valuesOf } from '../layouts/layout.js';
import { listOf } from '../layouts/refusal.js';
import { optionName } from '../options.js';
import type { Reading } from '../reading.js';
import type { Row } from '../tables/table.js';
import { asRatio } from './action.js';

const isNegative = (value: string) => value.startsWith('-');
const BOUNDS: Readonly<Record<string, (value: string) => string | false>> = {
  volume: (value) => isNegative(value) && 'is below zero',
  shares: (value) => isNegative(value) && 'is below zero',
  dividend: (value) => isNegative(value) && 'is below zero',
  float: (value) =>
    !/^(0(\.|$)|1$)/.test(value) &&
    'is not a fraction from 0 to 1; write 85% as 0.85 or with its sign',
};

/** A column of observations, or of the dividends or splits beside them. */
export interface Slot {
  readonly column: Column;
  /** If the header tells it; otherwise the row does. */
  readonly symbol: string | undefined;
  readonly field: Field | 'dividend' | 'split';
  readonly faultOf: ((value: string) => string | false) | undefined;
}

/** A column of dates, and the columns that it dates. Only securities side by side have several. */
export interface Block {
  readonly date: Column;
  readonly slots: readonly Slot[];
}

function checkSymbolOption({ layout, options, name }: Reading): void {
  const symbols = [
    ...new Set(valuesOf(layout).flatMap((column) => symbolOf(layout, column) ?? [])),
  ];
  if (options.symbol === undefined || symbols.length === 0) return;
  const symbol = asSymbol(options.symbol);
  if (symbol instanceof Refusal)
    throw new InputError(`the symbol given for ${name} ${symbol.cause}`);
  if (symbols.length === 1) return;
  throw new InputError(
    `${name} looks like a table of several symbols (${listOf(symbols)}), so it cannot be given one. ` +
      `If it is one series, name its close with ${optionName('column', 'close=HEADER')}.`,
  );
}

/** Each column belongs to the nearest column of dates on its left, or else to the first. */
export function blocksOf(reading: Reading): Block[] {
  const { layout, options } = reading;
  checkSymbolOption(reading);
  const dates = datesOf(layout);
  const slots = new Map<Column | undefined, Slot[]>();
  for (const column of valuesOf(layout)) {
    const field = layout.kind === 'wide-table' ? 'close' : (column.name as Slot['field']);
    const own = symbolOf(layout, column);
    const symbol = own === undefined ? undefined : (options.symbol ?? own);
    if (symbol !== undefined) reading.impliedSymbols.add(symbol);
    const date = dates.findLast(({ at }) => at < column.at) ?? dates[0];
    entryOf(slots, date, () => []).push({ column, symbol, field, faultOf: BOUNDS[field] });
  }
  return dates.map((date) => ({ date, slots: slots.get(date) ?? [] }));
}

/** A slot's value in our terms. A dividend or split that changes nothing is no value. */
export function valueIn({ cells }: Reading, row: Row, slot: Slot): string | Refusal | undefined {
  const { column, field, faultOf } = slot;
  let value =
    field === 'split' && !column.conversion
      ? cells.canonical(row, column)
      : cells.number(row, column);
  if (typeof value !== 'string') return value;
  if (column.conversion) {
    const converted = column.conversion.convert(value);
    if (converted !== value) cells.notes.add(column.conversion.note);
    if (converted === undefined) return undefined;
    value = converted;
  }
  if (field === 'split') return value === '0' || value === '1' ? undefined : asRatio(value);
  const fault = faultOf?.(value);
  if (fault) return new Refusal(fault);
  return field === 'dividend' && value === '0' ? undefined : value;
}
