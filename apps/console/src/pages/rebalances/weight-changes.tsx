import { compareDecimals, difference, magnitude } from '../../format/decimals.js';
import { DataTable, Percent } from '../../ui/index.js';

interface Weight {
  readonly symbol: string;
  readonly before: string | null;
  readonly after: string | null;
}

/** Weights before and after, with the largest moves first. An unknown weight has no move. */
export function WeightChanges({ weights }: { weights: readonly Weight[] }) {
  const rows = weights
    .map((each) => ({
      ...each,
      move: each.before && each.after && difference(each.before, each.after),
    }))
    .sort((a, b) => compareDecimals(magnitude(b.move ?? '0'), magnitude(a.move ?? '0')));
  return (
    <DataTable
      label="Weights before and after"
      rows={rows}
      pageSize={12}
      empty="There are no holdings."
      columns={[
        { title: 'Symbol', cell: ({ symbol }) => <span className="name">{symbol}</span> },
        { title: 'Before', end: true, cell: ({ before }) => <Percent value={before} /> },
        { title: 'After', end: true, cell: ({ after }) => <Percent value={after} /> },
        { title: 'Change', end: true, cell: ({ move }) => <Percent value={move} signed /> },
      ]}
    />
  );
}
