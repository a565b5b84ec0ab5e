import { groupBy, InputError } from '#values';
import { keyOf } from '../entry.js';
import { quoted } from '../faults.js';
import { optionName, type ReadOptions } from '../options.js';
import type { ReadSummary } from '../summary.js';
import type { Row } from '../tables/table.js';
import { KINDS, LEVEL_COLUMNS } from './headers.js';
import type { RowFilter } from './layout.js';

export const MAX_MAPPINGS = 100;

/** Leaves a column out, whatever its header says. */
export const IGNORE = 'ignore';
/** Makes a column the closes of the symbol that its header names, as in a wide table. */
export const SERIES = 'series';

/** All that the `column` option can read a header as. */
export const MAPPABLE_FIELDS: readonly string[] = [
  ...new Set([...KINDS.map(({ columns }) => columns), LEVEL_COLUMNS].flatMap(Object.keys)),
  SERIES,
  IGNORE,
];

interface MappedColumn {
  readonly field: string;
  readonly header: string;
}

interface Condition {
  readonly header: string;
  readonly value: string;
}

/** The `column` and `where` options, checked. */
export class Mapping {
  private readonly columns: readonly MappedColumn[];
  private readonly conditions: readonly Condition[];

  constructor({ column = [], where = [] }: Pick<ReadOptions, 'column' | 'where'>) {
    if (Math.max(column.length, where.length) > MAX_MAPPINGS) {
      throw new InputError(`the column and where options may be given ${MAX_MAPPINGS} times each`);
    }
    this.columns = column.map(mappedColumnOf);
    this.conditions = where.map(conditionOf);
    for (const [header, uses] of groupBy(this.columns, (each) => each.header)) {
      const fields = [...new Set(uses.map(({ field }) => field))];
      if (fields.length > 1) {
        throw new InputError(`the column ${quoted(header)} cannot be both ${fields.join(' and ')}`);
      }
    }
  }

  /** The field that the user gave to each column of this header, by position. */
  fieldsIn(row: Row): Map<number, string> {
    return new Map(
      this.columns.flatMap(({ field, header }) =>
        positionsOf(header, row).map((at) => [at, field] as const),
      ),
    );
  }

  filtersIn(row: Row): RowFilter[] {
    const found = this.conditions.flatMap(({ header, value }) =>
      positionsOf(header, row)
        .slice(0, 1)
        .map((at) => ({ at, value })),
    );
    return [...groupBy(found, ({ at }) => at)].map(([at, alternatives]) => ({
      at,
      header: row.cells[at] ?? '',
      values: new Set(alternatives.map(({ value }) => value)),
    }));
  }
}

/** A sentence for each option that names a header of none of these files, as a mistyped one would. */
export function unusedOptions(
  { column = [], where = [] }: ReadOptions,
  files: readonly Pick<ReadSummary, 'columns'>[],
): string[] {
  const cells = files.flatMap(({ columns }) => [
    ...columns.ignored,
    ...columns.recognised.map(({ header }) => header),
  ]);
  const unused = (option: string, given: readonly { header: string }[]) =>
    [...new Set(given.map(({ header }) => header))]
      .filter((header) => positionsOf(header, { number: 0, cells }).length === 0)
      .map((header) => `there is no column ${quoted(header)}, so its --${option} was not used`);
  return [
    ...unused('column', column.map(mappedColumnOf)),
    ...unused('where', where.map(conditionOf)),
  ];
}

/** The header as it was typed, or failing that, whatever its case and punctuation. */
function positionsOf(header: string, { cells }: Row): number[] {
  const positions = (isIt: (cell: string) => boolean) =>
    cells.flatMap((cell, at) => (isIt(cell) ? [at] : []));
  const exact = positions((cell) => cell === header);
  const key = keyOf(header.normalize());
  if (exact.length > 0 || key === '') return exact;
  return positions((cell) => keyOf(cell.normalize()) === key);
}

function sidesOf(text: string): [string, string | undefined] {
  const at = text.indexOf('=');
  return at < 0 ? [text, undefined] : [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

function mappedColumnOf(text: string): MappedColumn {
  const [name, header] = sidesOf(text);
  if (!header) {
    throw new InputError(
      `${quoted(text)} is not of the form ${optionName('column', 'FIELD=HEADER')}`,
    );
  }
  const field = MAPPABLE_FIELDS.find((each) => keyOf(each) === keyOf(name));
  if (field) return { field, header };
  throw new InputError(
    `${quoted(name)} is not a field. In --column FIELD=HEADER, the field comes first and is one of ${MAPPABLE_FIELDS.join(', ')}`,
  );
}

function conditionOf(text: string): Condition {
  const [header, value] = sidesOf(text);
  if (header && value !== undefined) return { header, value };
  throw new InputError(`${quoted(text)} is not of the form ${optionName('where', 'HEADER=VALUE')}`);
}
