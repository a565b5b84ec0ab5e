import { isDecimal, placesOf } from '../format/decimals.js';
import { wordsOf } from '../format/words.js';
import { DataTable } from './data-table.js';
import { Facts } from './facts.js';
import { Figure } from './figures.js';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A key in capitals is a symbol, and stays as it is. */
const labelOf = (key: string) => (/^[a-z][A-Za-z\d]*$/.test(key) ? wordsOf(key) : key);

interface Props {
  value: unknown;
  label?: string;
  /** Longer decimals are rounded to this. Without it, every digit is shown. */
  maxPlaces?: number;
}

/** JSON of any shape, such as an engine's terms. A list of records is a table. */
export function Tree({ value, label = 'Values', maxPlaces = Infinity }: Props) {
  const branch = (key: string, each: unknown) => (
    <Tree value={each} label={labelOf(key)} maxPlaces={maxPlaces} />
  );
  if (isRecord(value)) {
    const items = Object.entries(value).map(
      ([key, each]) => [labelOf(key), branch(key, each)] as const,
    );
    return <Facts items={Object.fromEntries(items)} />;
  }
  if (typeof value === 'string' && isDecimal(value) && placesOf(value) > maxPlaces)
    return <Figure value={value} places={maxPlaces} />;
  if (!Array.isArray(value)) return textOf(value);
  if (value.length === 0) return 'none';
  if (!value.every(isRecord)) return value.map(textOf).join(', ');
  const columns = [...new Set(value.flatMap((row) => Object.keys(row)))].map((key) => ({
    title: labelOf(key),
    end: value.some((row) => isDecimal(textOf(row[key]))),
    cell: (row: Record<string, unknown>) => <span className="name">{branch(key, row[key])}</span>,
  }));
  return <DataTable label={label} rows={value} columns={columns} pageSize={12} empty="None." />;
}

function textOf(value: unknown): string {
  if (value === null || value === undefined) return '–';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'string' ? value : JSON.stringify(value);
}
