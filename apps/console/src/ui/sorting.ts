import { isValidElement, type ReactNode } from 'react';
import { compareDecimals, isDecimal } from '../format/decimals.js';

export interface Sort {
  /** The column's title. */
  readonly by: string;
  readonly order: 'asc' | 'desc';
}

/** The properties in which figures, days, links and statuses take what they show. */
const VALUE_PROPERTIES = ['value', 'date', 'at', 'symbol', 'id', 'of'];

const collator = new Intl.Collator('en', { numeric: true });

/** What a cell sorts by: the first value or text in it, unrounded. */
export function sortKeyOf(node: ReactNode): string | undefined {
  if (typeof node === 'number') return String(node);
  if (typeof node === 'string') return node.trim() || undefined;
  if (Array.isArray(node)) {
    const keys = (node as ReactNode[]).flatMap((part) => sortKeyOf(part) ?? []);
    return keys.length > 0 && !isDecimal(keys[0] ?? '') ? keys.join(' ') : keys[0];
  }
  if (!isValidElement<Record<string, ReactNode>>(node)) return undefined;
  const { props } = node;
  const own = VALUE_PROPERTIES.map((name) => props[name]).find(
    (value) => typeof value === 'string' || typeof value === 'number',
  );
  return sortKeyOf(props.children) ?? sortKeyOf(own);
}

function compareKeys(a: string, b: string): number {
  if (!isDecimal(a) || !isDecimal(b)) return collator.compare(a, b);
  // Floats settle nearly every pair, and are far quicker.
  return Number(a) - Number(b) || compareDecimals(a, b);
}

/** Rows without a value come last in either order, and equal ones keep their places. */
export function sortedRows<Row>(
  rows: readonly Row[],
  keyOf: (row: Row) => string | undefined,
  order: Sort['order'],
): Row[] {
  const direction = order === 'asc' ? 1 : -1;
  const keyed = rows.map((row) => ({ row, key: keyOf(row) }));
  keyed.sort((a, b) => {
    if (a.key !== undefined && b.key !== undefined) return direction * compareKeys(a.key, b.key);
    return Number(a.key === undefined) - Number(b.key === undefined);
  });
  return keyed.map(({ row }) => row);
}

/** A heading sorts upwards, then downwards, and then gives the table its own order back. */
export function nextSort(sort: Sort | undefined, by: string): Sort | undefined {
  if (sort?.by !== by) return { by, order: 'asc' };
  return sort.order === 'asc' ? { by, order: 'desc' } : undefined;
}
