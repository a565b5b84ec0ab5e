import type { AsText, SelectionList } from '#engines';
import { toCsv } from './csv-writer.js';

export type IndexSelection = AsText<SelectionList> & { readonly index: string };

const COLUMNS = 'determination index symbol rank value outcome weight reason explanation'.split(
  ' ',
);

/** A row for each candidate of a review. */
export function selectionCsv(
  { determination, index, candidates }: IndexSelection,
  { withHeader = true } = {},
): string {
  const csv = toCsv(
    COLUMNS,
    candidates.map((candidate) => ({ determination, index, ...candidate })),
  );
  return withHeader ? csv : csv.slice(csv.indexOf('\n') + 1);
}
