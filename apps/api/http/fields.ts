import { ApiProperty } from '@nestjs/swagger';
import { Transform, Type } from 'class-transformer';
import {
  ArrayMaxSize,
  ArrayMinSize,
  IsArray,
  isEmail,
  IsObject,
  IsOptional,
  isUUID,
  ValidateBy,
  ValidateNested,
} from 'class-validator';
import { isPlainObject, parseDate, parseDecimal, parseInstant, toText } from '#values';

// Each decorator validates a property of a request with class-validator and describes it to OpenAPI,
// so that the two cannot differ.

export interface FieldOptions {
  readonly description?: string;
  readonly optional?: boolean;
  /** Makes the property a list of such values. In a query they are separated by commas. */
  readonly list?: {
    readonly min?: number;
    readonly max: number;
    /** For values that may hold a comma: a query repeats the property for each. */
    readonly isRepeated?: boolean;
  };
}

interface Kind {
  readonly schema: object;
  /** Completes "must be …". */
  readonly expected: string;
  /** The value that the handler gets, or `undefined` to refuse. */
  read(value: unknown): unknown;
}

const MAX_INDEX_ID_LENGTH = 64;

const REFUSED = Symbol('refused');

function field(kind: Kind, { description, optional, list }: FieldOptions): PropertyDecorator {
  const readOne = (value: unknown) => kind.read(value) ?? REFUSED;
  const readList = (value: unknown) => {
    const itemsOf = (text: string) => (list?.isRepeated ? [text] : text.split(','));
    const items: unknown = typeof value === 'string' ? itemsOf(value) : value;
    return Array.isArray(items) ? items.map(readOne) : items;
  };
  const schema = list ? { type: 'array', items: kind.schema, maxItems: list.max } : kind.schema;
  const validator = {
    validate: (value: unknown) => value !== REFUSED && value !== undefined,
    defaultMessage: () => `must be ${list ? 'a list, each item ' : ''}${kind.expected}`,
  };
  return all([
    ApiProperty({ ...schema, description, required: !optional }),
    // From the source object, because class-transformer has by now coerced its own copy.
    Transform(({ obj, key }) => {
      const value = (obj as Record<string, unknown>)[key];
      if (value === null || value === undefined) return undefined;
      return list ? readList(value) : readOne(value);
    }),
    ValidateBy({ name: 'kind', validator }, { each: list !== undefined }),
    ...shapeRules({ optional, list }),
  ]);
}

function shapeRules({ optional, list }: FieldOptions): PropertyDecorator[] {
  const message = `must be a list of ${list?.min ?? 0} to ${list?.max ?? 0} items`;
  const listRules = list
    ? [
        IsArray({ message }),
        ArrayMinSize(list.min ?? 0, { message }),
        ArrayMaxSize(list.max, { message }),
      ]
    : [];
  return optional ? [IsOptional(), ...listRules] : listRules;
}

function all(decorators: readonly PropertyDecorator[]): PropertyDecorator {
  return (target, key) => decorators.forEach((decorate) => decorate(target, key));
}

function textKind(expected: string, schema: object, read: (text: string) => unknown): Kind {
  return {
    expected,
    schema: { type: 'string', ...schema },
    // PostgreSQL stores neither a NUL nor half of a surrogate pair.
    read: (value) =>
      typeof value === 'string' && !/[\0\p{Cs}]/u.test(value) ? read(value) : undefined,
  };
}

export function TextField(
  maxLength: number,
  { min = 1, ...options }: FieldOptions & { readonly min?: number } = {},
) {
  const read = (text: string) =>
    text.trim().length >= min && text.length <= maxLength ? text : undefined;
  const expected = `text of ${min} to ${maxLength} characters`;
  return field(textKind(expected, { minLength: min, maxLength }, read), options);
}

export function IndexIdField(options: FieldOptions = {}) {
  return TextField(MAX_INDEX_ID_LENGTH, options);
}

export function ChoiceField(choices: readonly string[], options: FieldOptions = {}) {
  const read = (text: string) => choices.find((choice) => choice === text);
  return field(textKind(`one of ${choices.join(', ')}`, { enum: choices }, read), options);
}

/** Gives a `CalendarDate`. */
export function DateField(options: FieldOptions = {}) {
  return field(textKind('a date, as YYYY-MM-DD', { format: 'date' }, parseDate), options);
}

/** Gives a `CalendarDate`, or `latest`. */
export function DayField(options: FieldOptions = {}) {
  const read = (text: string) => (text === 'latest' ? text : parseDate(text));
  const kind = textKind('a date, as YYYY-MM-DD, or latest', { example: 'latest' }, read);
  return field(kind, options);
}

/** Gives an `Instant`. In a query, an offset's unescaped plus sign arrives as a space. */
export function InstantField(options: FieldOptions = {}) {
  const read = (text: string) => {
    const instant = parseInstant(text.replace(/(:\d\d(?:\.\d+)?) (?=\d)/, '$1+'));
    // An offset can carry it out of the years that the database's client reads and writes.
    const year = new Date(instant ?? NaN).getUTCFullYear();
    return year >= 1 && year <= 9999 ? instant : undefined;
  };
  const expected = 'an instant with its offset, such as 2024-03-01T21:00:00Z';
  return field(textKind(expected, { format: 'date-time' }, read), options);
}

/** Gives plain decimal text. A JSON number is refused, having passed through a binary float. */
export function DecimalField(options: FieldOptions = {}) {
  const read = (text: string) => {
    const value = text.length <= 80 ? parseDecimal(text) : undefined;
    return value && toText(value);
  };
  return field(
    textKind('a decimal in quotes, such as "12.5"', { format: 'decimal' }, read),
    options,
  );
}

export function UuidField(options: FieldOptions = {}) {
  const read = (text: string) => (isUUID(text, 'loose') ? text.toLowerCase() : undefined);
  return field(textKind('a UUID', { format: 'uuid' }, read), options);
}

export function EmailField(options: FieldOptions = {}) {
  const read = (text: string) => (isEmail(text, { require_tld: false }) ? text : undefined);
  return field(textKind('an email address', { format: 'email' }, read), options);
}

export function WholeField(minimum: number, maximum: number, options: FieldOptions = {}) {
  const read = (value: unknown) => {
    const number = typeof value === 'string' && /^-?\d+$/.test(value) ? Number(value) : value;
    const isWhole = typeof number === 'number' && Number.isInteger(number);
    return isWhole && number >= minimum && number <= maximum ? number : undefined;
  };
  const expected = `a whole number from ${minimum} to ${maximum}`;
  return field({ expected, schema: { type: 'integer', minimum, maximum }, read }, options);
}

const FLAGS = new Map<unknown, boolean>([
  [true, true],
  ['true', true],
  [false, false],
  ['false', false],
]);

export function FlagField(options: FieldOptions = {}) {
  const read = (value: unknown) => FLAGS.get(value);
  return field({ expected: 'true or false', schema: { type: 'boolean' }, read }, options);
}

/** A mapping that a service checks, such as an engine's parameters. */
export function MappingField(options: FieldOptions = {}) {
  const read = (value: unknown) => (isPlainObject(value) ? value : undefined);
  const schema = { type: 'object', additionalProperties: true };
  return field({ expected: 'a mapping', schema, read }, options);
}

/** Another request class, or a list of them. */
export function NestedField(type: new () => object, options: FieldOptions = {}) {
  const { description, optional, list } = options;
  const rule = { each: list !== undefined, message: 'must be a mapping' };
  return all([
    ApiProperty({ type: list ? [type] : type, description, required: !optional }),
    Transform(({ value }) => (value as unknown) ?? undefined),
    Type(() => type),
    IsObject(rule),
    ValidateNested(rule),
    ...shapeRules(options),
  ]);
}
