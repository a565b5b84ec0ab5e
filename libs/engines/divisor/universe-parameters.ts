import { z } from 'zod';
import { MAX_ATTRIBUTE_NAME_LENGTH, ROW_ATTRIBUTES } from '#facts';
import { isPlainObject } from '#values';
import { field, scalar } from '../definition/fields.js';

export const MAX_CONSTITUENTS = 20_000;
export const MAX_INCLUDED_SYMBOLS = 1000;
export const MAX_EXCLUDED_SYMBOLS = 5000;
export const MAX_UNIVERSE_TYPES = 50;
export const MAX_DIVIDEND_YEARS = 50;
export const MAX_FILTERS = 50;
export const MAX_FILTER_VALUES = 500;

/** Index Methodology §3: twelve months of returns. */
export const YEAR_DAYS = 252;

const FIGURES = ['marketCap', 'floatMarketCap', 'yield', 'tradedValue', 'volatility'] as const;
const ATTRIBUTE_PREFIX = 'attribute:';
export type RankBy = (typeof FIGURES)[number] | `${typeof ATTRIBUTE_PREFIX}${string}`;

export function attributeNamedBy(rankBy: string | undefined): string | undefined {
  return rankBy?.startsWith(ATTRIBUTE_PREFIX) ? rankBy.slice(ATTRIBUTE_PREFIX.length) : undefined;
}

/** `Sector` is `sector`, as it is in a file of attributes. */
export const attributeName = field
  .text(MAX_ATTRIBUTE_NAME_LENGTH)
  .transform((name) => ROW_ATTRIBUTES.find((each) => each === name.toLowerCase()) ?? name);

const rankBy = scalar(
  `one of ${FIGURES.join(', ')} or attribute:NAME`,
  (text): RankBy | undefined => {
    const name = attributeName.safeParse(attributeNamedBy(text)).data;
    return name ? `${ATTRIBUTE_PREFIX}${name}` : FIGURES.find((figure) => figure === text);
  },
);

const values = z.preprocess(
  (given) => (typeof given === 'string' ? [given] : given),
  field.list(field.text(200), 1, MAX_FILTER_VALUES),
);

/** A bare list, or one value, is short for `{ in: […] }`. */
const filter = z.preprocess(
  (given) => (isPlainObject(given) ? given : { in: given }),
  field
    .group({
      in: values.optional(),
      not: values.optional(),
      min: field.fraction().optional(),
      max: field.fraction().optional(),
      ifMissing: field.oneOf(['fail', 'pass']).optional(),
    })
    .refine(
      (given) => given.in ?? given.not ?? given.min ?? given.max,
      'must give values, or not, min or max',
    )
    .refine(({ min, max }) => !min || !max || min.lte(max), 'has a min that is above its max'),
);

const where = z
  .record(attributeName, filter, { error: 'must be a mapping of attributes to their filters' })
  .refine(
    (filters) => Object.keys(filters).length <= MAX_FILTERS,
    `may have ${MAX_FILTERS} filters at most`,
  );

const rank = field.whole(1, 5 * MAX_CONSTITUENTS);

const selection = field
  .group({
    rankBy,
    order: field.oneOf(['descending', 'ascending']).default('descending'),
    count: field.whole(1, MAX_CONSTITUENTS),
    buffer: field.group({ enter: rank, stay: rank }).optional(),
  })
  .superRefine(({ count, buffer }, context) => {
    const refuse = (key: string, message: string) =>
      context.addIssue({ code: 'custom', path: ['buffer', key], message });
    if (buffer && buffer.enter > count) {
      refuse(
        'enter',
        `would let in ${buffer.enter} members, where the count is ${count}. Make it ${count} or less`,
      );
    }
    if (buffer && buffer.stay < count) {
      refuse(
        'stay',
        `would drop members that rank within the count of ${count}. Make it ${count} or more`,
      );
    }
  });

export const universe = field.group({
  types: field.list(field.text(40), 1, MAX_UNIVERSE_TYPES).optional(),
  where: where.optional(),
  minHistoryDays: field.days().default(YEAR_DAYS),
  minMarketCap: field.number({ min: 0 }).optional(),
  minTradedValue: field.number({ min: 0 }).optional(),
  minDividendYears: field.whole(0, MAX_DIVIDEND_YEARS).optional(),
  minYield: field.fraction({ min: 0, max: 1 }).optional(),
  include: field.list(field.text(64), 0, MAX_INCLUDED_SYMBOLS).default([]),
  exclude: field.list(field.text(64), 0, MAX_EXCLUDED_SYMBOLS).default([]),
  selection: selection.optional(),
  volatilityDays: field.days(2).default(YEAR_DAYS),
});

export type Universe = z.output<typeof universe>;
export type Filter = z.output<typeof filter>;
export type Ranking = z.output<typeof selection>;
