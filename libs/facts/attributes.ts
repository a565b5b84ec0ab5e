import { type CalendarDate, compareText, countWhile, entryOf } from '#values';
import type { Instrument } from './instrument.js';

/** A property of an instrument, such as its sector or a score, until a later value replaces it. */
export interface Attribute {
  readonly date: CalendarDate;
  readonly symbol: string;
  readonly attribute: string;
  /** Text, or a number in plain notation. */
  readonly value: string;
}

/** The details of an instrument's row that stand for an attribute until it has a dated value. */
export const ROW_ATTRIBUTES = [
  'type',
  'country',
  'currency',
  'issuer',
  'sector',
  'industry',
  'exchange',
] as const;

export const MAX_ATTRIBUTE_NAME_LENGTH = 64;

export function attributeKey({ attribute, symbol, date }: Omit<Attribute, 'value'>): string {
  return `${attribute} of ${symbol} from ${date}`;
}

export function rowAttribute({ details }: Instrument, name: string): string | undefined {
  const detail = ROW_ATTRIBUTES.find((each) => each === name);
  return detail && details[detail];
}

/** The dated attributes of each instrument, under all the symbols that it has had. */
export class AttributeHistories {
  private readonly byName = new Map<string, Map<Instrument, Attribute[]>>();

  constructor(records: readonly Attribute[], ownerOf: (record: Attribute) => Instrument) {
    for (const record of records.toSorted((a, b) => compareText(a.date, b.date))) {
      const owners = entryOf(
        this.byName,
        record.attribute,
        () => new Map<Instrument, Attribute[]>(),
      );
      entryOf(owners, ownerOf(record), () => []).push(record);
    }
  }

  /** The latest record dated on or before a day. */
  inForce(instrument: Instrument, name: string, date: CalendarDate): Attribute | undefined {
    const history = this.byName.get(name)?.get(instrument);
    if (!history) return undefined;
    return history[countWhile(history.length, (at) => (history[at]?.date ?? date) <= date) - 1];
  }
}
