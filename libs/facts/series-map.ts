import { entryOf } from '#values';
import type { Field } from './records.js';

interface Entry<T> {
  readonly symbol: string;
  readonly field: Field;
  readonly value: T;
  /** The entry that was asked for after this one last time. */
  next: Entry<T> | undefined;
}

const isOf = (entry: Entry<unknown>, symbol: string, field: Field) =>
  entry.symbol === symbol && entry.field === field;

/** Something for each symbol and field. Most files repeat one order, which is tried before the maps. */
export class SeriesMap<T> {
  private readonly byField = new Map<Field, Map<string, Entry<T>>>();
  private last: Entry<T> | undefined;

  constructor(private readonly make: (symbol: string, field: Field) => T) {}

  find(symbol: string, field: Field): T | undefined {
    return this.byField.get(field)?.get(symbol)?.value;
  }

  /** Made first if there is none. */
  get(symbol: string, field: Field): T {
    const guess = this.last?.next;
    this.last = guess && isOf(guess, symbol, field) ? guess : this.lookUp(symbol, field);
    return this.last.value;
  }

  private lookUp(symbol: string, field: Field): Entry<T> {
    const entry = this.byField.get(field)?.get(symbol) ?? this.add(symbol, field);
    if (this.last) this.last.next = entry;
    return entry;
  }

  private add(symbol: string, field: Field): Entry<T> {
    const entry = { symbol, field, value: this.make(symbol, field), next: undefined };
    entryOf(this.byField, field, () => new Map<string, Entry<T>>()).set(symbol, entry);
    return entry;
  }
}
