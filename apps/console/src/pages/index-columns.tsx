import type { IndexSummary } from '../api/client.js';
import { relativeChange } from '../format/decimals.js';
import { type Column, Day, LevelFigure, IndexLink, Muted, Percent } from '../ui/index.js';

export function dayChange({ latest, previous }: Pick<IndexSummary, 'latest' | 'previous'>) {
  return latest && previous && relativeChange(previous.level, latest.level);
}

export const NAME_COLUMNS: Column<IndexSummary>[] = [
  { title: 'Index', cell: ({ id }) => <IndexLink id={id} /> },
  {
    title: 'Name',
    wide: true,
    cell: ({ name, variantOf }) => (
      <>
        {name}
        {variantOf && <Muted>Variant of {variantOf}</Muted>}
      </>
    ),
  },
];

export const LEVEL_COLUMNS: Column<IndexSummary>[] = [
  { title: 'Latest', wide: true, end: true, cell: ({ latest }) => <Day date={latest?.date} /> },
  { title: 'Level', end: true, cell: ({ latest }) => <LevelFigure value={latest?.level} /> },
  { title: 'Change', end: true, cell: (index) => <Percent value={dayChange(index)} signed /> },
];
