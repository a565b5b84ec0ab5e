import { z } from 'zod';
import { type DayOfMonth, MAX_SCHEDULE_OFFSET, nameOfCombination, ORDINALS } from '#calendars';
import {
  type Decimal,
  isPlainObject,
  isTimeOfDay,
  isTimeZone,
  parseDate,
  parseDecimal,
  parseFraction,
  WEEKDAY_NAMES,
} from '#values';

// Every scalar of a definition arrives as text, so that no number passes through a binary float.

/** The longest look-back or lag, in business days: ten years. */
export const MAX_WINDOW_DAYS = 2520;
export const MAX_COMBINED_CALENDARS = 50;

/** Text that `read` turns into a value. `expected` completes "must be …". */
export function scalar<T>(expected: string, read: (text: string) => T | undefined) {
  const error = ({ input }: { input?: unknown }) =>
    input === undefined ? `is required: ${expected}` : `must be ${expected}`;
  return z.string({ error }).transform((text, context) => {
    const value = read(text.trim());
    if (value !== undefined) return value;
    context.addIssue({
      code: 'custom',
      message: `must be ${expected}, not "${text.slice(0, 60)}"`,
    });
    return z.NEVER;
  });
}

interface Bounds {
  readonly above?: number;
  readonly min?: number;
  readonly below?: number;
  readonly max?: number;
}

function bounded(noun: string, read: (text: string) => Decimal | undefined, bounds: Bounds) {
  const { above, min, below, max } = bounds;
  const limits = Object.entries({ above, 'at least': min, below, 'at most': max })
    .filter(([, bound]) => bound !== undefined)
    .map(([words, bound]) => `${words} ${String(bound)}`);
  return scalar([noun, limits.join(' and ')].filter(Boolean).join(', '), (text) => {
    const value = read(text);
    const isOutside =
      (above !== undefined && value?.lte(above)) ||
      (min !== undefined && value?.lt(min)) ||
      (below !== undefined && value?.gte(below)) ||
      (max !== undefined && value?.gt(max));
    return isOutside ? undefined : value;
  });
}

function oneOf<const Value extends string>(values: readonly Value[]) {
  return scalar(`one of ${values.join(', ')}`, (text) => values.find((value) => value === text));
}

function whole(min: number, max: number) {
  return scalar(`a whole number from ${min} to ${max}`, (text) => {
    const value = /^[+-]?\d{1,9}$/.test(text) ? Number(text) : NaN;
    return value >= min && value <= max ? value : undefined;
  });
}

/** A mapping in which an unknown key is a fault that lists the known ones. */
function group<Shape extends z.ZodRawShape>(shape: Shape) {
  const keys = Object.keys(shape).join(', ');
  return z.strictObject(shape, {
    error: ({ code, input }) => {
      if (code === 'unrecognized_keys') return `is not a known key; use ${keys}`;
      return `${input === undefined ? 'is required:' : 'must be'} a mapping of ${keys}`;
    },
  });
}

function list<Item extends z.ZodType>(item: Item, min: number, max: number) {
  const error = `must be a list of ${min} to ${max} items`;
  return z.array(item, { error }).min(min, { error }).max(max, { error });
}

/** One of several groups, told apart by the literal under `key`. */
function variants<const Groups extends readonly [z.ZodObject, ...z.ZodObject[]]>(
  key: string,
  groups: Groups,
) {
  const names = groups.map(({ shape }) => (shape[key] as z.ZodLiteral<string>).value).join(', ');
  return z.discriminatedUnion(key, groups, {
    error: ({ input }) =>
      isPlainObject(input)
        ? `must be one of ${names}`
        : `must be a mapping whose ${key} is one of ${names}`,
  });
}

const DAYS_OF_MONTH: DayOfMonth[] = [
  'first business day',
  'last business day',
  ...ORDINALS.flatMap((ordinal) => WEEKDAY_NAMES.map((day) => `${ordinal} ${day}` as const)),
];

const roll = oneOf(['following', 'preceding']).default('following');
const offset = whole(-MAX_SCHEDULE_OFFSET, MAX_SCHEDULE_OFFSET).optional();

const schedule = variants('every', [
  group({ every: z.literal('day') }),
  group({ every: z.literal('week'), day: oneOf(WEEKDAY_NAMES), roll, offset }),
  group({
    every: z.literal('month'),
    day: scalar(
      'first business day, last business day, or first to fourth or last of a weekday',
      (text) => DAYS_OF_MONTH.find((day) => day === text),
    ),
    months: list(whole(1, 12), 1, 12).optional(),
    roll,
    offset,
  }),
]);

function text(maxLength: number) {
  return scalar(`text of 1 to ${maxLength} characters`, (given) =>
    given && given.length <= maxLength && !given.includes('\0') ? given : undefined,
  );
}

const members = list(
  scalar('the name of a calendar, without commas or brackets', (name) =>
    /^[^,()\p{Cc}]{1,40}$/u.test(name) ? name : undefined,
  ),
  1,
  MAX_COMBINED_CALENDARS,
).optional();

const combination = group({ any: members, all: members }).transform(({ any, all }, context) => {
  if (any && !all) return nameOfCombination({ rule: 'any', members: any });
  if (all && !any) return nameOfCombination({ rule: 'all', members: all });
  context.addIssue({ code: 'custom', message: 'must have either any or all' });
  return z.NEVER;
});

/** A name, or a combination, which becomes its name. A union would hide what is wrong with either. */
const calendar = z.unknown().transform((written, context) => {
  const parsed = (typeof written === 'string' ? text(40) : combination).safeParse(written);
  for (const issue of parsed.error?.issues ?? []) context.addIssue({ ...issue });
  return parsed.data ?? z.NEVER;
});

/** The parts from which definitions and engines' parameters are built. */
export const field = {
  group,
  list,
  variants,
  oneOf,
  whole,
  schedule,
  calendar,
  number: (bounds: Bounds = {}) => bounded('a number', parseDecimal, bounds),
  fraction: (bounds: Bounds = {}) => bounded('a fraction or a percentage', parseFraction, bounds),
  /** A count of business days. */
  days: (min = 0) => whole(min, MAX_WINDOW_DAYS),
  date: scalar('a date, as YYYY-MM-DD', parseDate),
  time: scalar('a time, as HH:MM', (text) => (isTimeOfDay(text) ? text : undefined)),
  timeZone: scalar('a time zone, such as Europe/London', (text) =>
    isTimeZone(text) ? text : undefined,
  ),
  flag: oneOf(['true', 'false']).transform((text) => text === 'true'),
  text,
  series: scalar('a symbol, or index:ID', (text) =>
    /^[^\p{Cc}]{1,70}$/u.test(text) ? text : undefined,
  ),
};
