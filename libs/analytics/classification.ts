import { type Facts, type Instrument, rowAttribute } from '#facts';
import { type CalendarDate, compareText, Decimal, groupBy, sum } from '#values';

export const GROUPINGS = ['sector', 'country'] as const;
export type Grouping = (typeof GROUPINGS)[number];

export const UNCLASSIFIED = 'Unclassified';

/** An instrument as a reader knows it. */
export interface Classified {
  readonly symbol: string;
  readonly name?: string | undefined;
  readonly sector?: string | undefined;
  readonly country?: string | undefined;
}

const REGIONS = new Intl.DisplayNames('en', { type: 'region' });

/** By the dated attributes in force on a day, or else by the instrument's row. */
export function classify(facts: Facts, instrument: Instrument, date: CalendarDate): Classified {
  const valueOf = (name: Grouping) =>
    facts.attribute(instrument, name, date)?.value ?? rowAttribute(instrument, name);
  const country = valueOf('country');
  return {
    symbol: instrument.symbolOn(date),
    name: instrument.details.name,
    sector: valueOf('sector'),
    country: country && /^[a-z]{2}$/i.test(country) ? REGIONS.of(country.toUpperCase()) : country,
  };
}

/** The total of each group, the largest first. Names that differ only in case are one group. */
export function totalsBy<Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string | undefined,
  valueOf: (item: Item) => string,
): { name: string; total: Decimal }[] {
  const named = items.map((item) => ({ name: nameOf(item) ?? UNCLASSIFIED, value: valueOf(item) }));
  return [...groupBy(named, ({ name }) => name.toLowerCase()).values()]
    .map((group) => ({
      name: group[0]?.name ?? UNCLASSIFIED,
      total: sum(group.map(({ value }) => new Decimal(value))),
    }))
    .sort((a, b) => b.total.comparedTo(a.total) || compareText(a.name, b.name));
}
