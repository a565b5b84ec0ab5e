import type { Profile, Share } from '../../api/client.js';
import { STAFF, useHasRole } from '../../api/session.js';
import { barScaleOf, PercentBar } from '../../chart/bar.js';
import { plural } from '../../format/words.js';
import { DataTable, Panel, SymbolLink } from '../../ui/index.js';

const SHARES_AT_FIRST = 12;

/** Staff can follow a symbol to its data. */
export function HoldingSymbol({ symbol }: { symbol: string }) {
  if (useHasRole(...STAFF)) return <SymbolLink symbol={symbol} />;
  return <span className="name">{symbol.replace(/^index:/, '')}</span>;
}

export function LargestHoldings({ profile: { largest, holdingCount } }: { profile: Profile }) {
  const scale = barScaleOf(largest.map(({ weight }) => weight));
  const title =
    holdingCount > largest.length
      ? `The ${largest.length} largest of ${plural(holdingCount, 'holding')}`
      : 'Holdings';
  return (
    <Panel flush title={title}>
      <DataTable
        label="Largest holdings"
        rows={largest}
        empty="The index holds nothing."
        columns={[
          { title: 'Symbol', cell: ({ symbol }) => <HoldingSymbol symbol={symbol} /> },
          largest.some(({ name }) => name) && { title: 'Name', cell: ({ name }) => name },
          {
            title: 'Weight',
            end: true,
            cell: ({ weight }) => <PercentBar value={weight} scale={scale} />,
          },
        ]}
      />
    </Panel>
  );
}

/** Nothing if no holding is classified. */
export function Split({ title, of, shares }: { title: string; of: string; shares: Share[] }) {
  if (shares.length === 0) return null;
  const scale = barScaleOf(shares.map(({ weight }) => weight));
  return (
    <Panel flush title={title}>
      <DataTable
        label={title}
        rows={shares}
        pageSize={SHARES_AT_FIRST}
        empty="None."
        columns={[
          { title: of, cell: ({ name }) => name },
          {
            title: 'Weight',
            end: true,
            cell: ({ weight }) => <PercentBar value={weight} scale={scale} />,
          },
        ]}
      />
    </Panel>
  );
}
