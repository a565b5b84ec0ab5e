import { toCsv } from '#formats';

export type ListFormat = 'csv' | 'json';

type Row = Readonly<Record<string, string | number | boolean | null>>;

/** JSON has all that the platform said of each item, and CSV has the columns of `rowOf`. */
export function printList<Item>(
  format: ListFormat,
  items: readonly Item[],
  columns: readonly string[],
  rowOf: (item: Item) => Row,
): void {
  if (format === 'json') console.log(JSON.stringify({ items }, null, 2));
  else process.stdout.write(toCsv(columns, items.map(rowOf)));
}
