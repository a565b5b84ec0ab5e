import type { Holding } from '../../api/client.js';
import { compareDecimals } from '../../format/decimals.js';
import { DataTable, Figure, Percent, Status } from '../../ui/index.js';
import { HoldingSymbol } from '../performance/composition.js';

/** Holdings, the heaviest first, with only the columns that the engine fills. */
export function HoldingsTable({
  label,
  holdings,
}: {
  label: string;
  holdings: readonly Holding[];
}) {
  const has = (key: keyof Holding) => holdings.some((holding) => holding[key] !== undefined);
  const isForeign = holdings.some(({ fx }) => fx !== undefined && compareDecimals(fx, '1') !== 0);
  return (
    <DataTable
      label={label}
      empty="The index holds nothing on this day."
      rows={holdings.toSorted((a, b) => compareDecimals(b.weight, a.weight))}
      columns={[
        {
          title: 'Symbol',
          cell: ({ symbol }) => <HoldingSymbol symbol={symbol} />,
        },
        has('name') && { title: 'Name', wide: true, cell: ({ name }) => name },
        has('carriedFrom') && {
          title: 'Note',
          cell: ({ carriedFrom }) =>
            carriedFrom && <Status of="carried">Carried from {carriedFrom}</Status>,
        },
        { title: 'Price', end: true, cell: ({ price }) => <Figure value={price} places={4} /> },
        isForeign && { title: 'Currency', wide: true, cell: ({ currency }) => currency },
        isForeign && {
          title: 'FX',
          end: true,
          wide: true,
          cell: ({ fx }) => <Figure value={fx} places={6} />,
        },
        {
          title: 'Units',
          end: true,
          wide: true,
          cell: ({ units }) => <Figure value={units} places={6} />,
        },
        { title: 'Weight', end: true, cell: ({ weight }) => <Percent value={weight} /> },
      ]}
    />
  );
}
