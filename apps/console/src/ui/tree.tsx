import { isDecimal } from '../format/decimals.js';
import { wordsOf } from '../format/words.js';
import { DataTable } from './data-table.js';
import { Facts } from './facts.js';

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A key in capitals is a symbol, and stays as it is. */
const labelOf = (key: string) => (/^[a-z][A-Za-z\d]*$/.test(key) ? wordsOf(key) : key);

/** JSON of any shape, such as an engine's terms, with every digit. A list of records is a table. */
export function Tree({ value, label = 'Values' }: { value: unknown; label?: string }) {
  if (isRecord(value)) {
    const items = Object.entries(value).map(
      ([key, each]) => [labelOf(key), <Tree value={each} label={labelOf(key)} />] as const,
    );
    return <Facts items={Object.fromEntries(items)} />;
  }
  if (!Array.isArray(value)) return textOf(value);
  if (value.length === 0) return 'none';
  if (!value.every(isRecord)) return value.map(textOf).join(', ');
  const columns = [...new Set(value.flatMap((row) => Object.keys(row)))].map((key) => ({
    title: labelOf(key),
    end: value.some((row) => isDecimal(textOf(row[key]))),
    cell: (row: Record<string, unknown>) => (
      <span className="name">
        <Tree value={row[key]} label={labelOf(key)} />
      </span>
    ),
  }));
  return <DataTable label={label} rows={value} columns={columns} pageSize={12} empty="None." />;
}

function textOf(value: unknown): string {
  if (value === null || value === undefined) return '–';
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'string' ? value : JSON.stringify(value);
}
