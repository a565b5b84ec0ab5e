import { type Instrument, rowAttribute } from '#facts';
import { type CalendarDate, type Decimal, parseDecimal } from '#values';
import type { Today } from '../parameters.js';
import type { Filter } from '../universe-parameters.js';

/** The dated value in force, or else the detail of the instrument's row. */
export function attributeOn(
  day: Today,
  instrument: Instrument,
  name: string,
  date: CalendarDate,
): string | undefined {
  const record = day.facts.attribute(instrument, name, date);
  if (record) day.journal.attributes.add(record);
  return record?.value ?? rowAttribute(instrument, name);
}

export function numberOf(value: string | undefined): Decimal | undefined {
  return value === undefined ? undefined : parseDecimal(value);
}

/** Vendors differ in case, which says nothing except in a currency: GBp is not GBP. */
export function comparable(name: string, value: string): string {
  if (name === 'currency') return value;
  return /^-?\d+\.\d+$/.test(value) ? value.replace(/\.?0+$/, '') : value.toLowerCase();
}

/** Whether a value passes a filter of `where`. No value passes only if the filter says so. */
export function filterOf(name: string, filter: Filter): (value: string | undefined) => boolean {
  const setOf = (values: readonly string[] | undefined) =>
    values && new Set(values.map((value) => comparable(name, value)));
  const wanted = setOf(filter.in);
  const unwanted = setOf(filter.not);
  const { min, max } = filter;
  return (value) => {
    if (value === undefined) return filter.ifMissing === 'pass';
    const key = comparable(name, value);
    if (wanted?.has(key) === false || unwanted?.has(key)) return false;
    if (!min && !max) return true;
    const number = numberOf(value);
    return number !== undefined && number.gte(min ?? number) && number.lte(max ?? number);
  };
}

export function describeFilter({ in: wanted, not, min, max }: Filter): string {
  const parts = [
    wanted?.join(', '),
    not && `not ${not.join(', ')}`,
    min && `at least ${min.toFixed()}`,
    max && `at most ${max.toFixed()}`,
  ];
  return parts.filter(Boolean).join(' and ');
}
