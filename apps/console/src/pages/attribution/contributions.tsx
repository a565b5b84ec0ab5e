import type { ReactNode } from 'react';
import type { Attribution, AttributionItem } from '../../api/client.js';
import { barScaleOf, PercentBar } from '../../chart/bar.js';
import { compareDecimals, magnitude, total } from '../../format/decimals.js';
import { plural } from '../../format/words.js';
import { DataTable, Panel, Percent, SegmentFilter, useFilter } from '../../ui/index.js';
import { HoldingSymbol } from '../performance/composition.js';
import { CONTRIBUTION_PLACES, type Effect, EFFECT_TITLES, EFFECTS } from './effects.js';

const LARGEST = 15;

interface Row {
  readonly label: ReactNode;
  readonly name?: string | undefined;
  readonly contribution: string;
  readonly effects?: AttributionItem['effects'];
}

function rowOf(item: AttributionItem): Row {
  const { kind, symbol } = item;
  const label =
    kind === 'holding' ? <HoldingSymbol symbol={symbol} /> : EFFECT_TITLES[symbol as Effect];
  return { ...item, label };
}

function combined(label: ReactNode, items: readonly AttributionItem[]): Row {
  const totals = EFFECTS.flatMap((effect) => {
    const values = items.flatMap(({ effects }) => effects[effect] ?? []);
    return values.length > 0 ? [[effect, total(values)] as const] : [];
  });
  const contribution = total(items.map((item) => item.contribution));
  return { label, contribution, effects: Object.fromEntries(totals) };
}

/** The holdings that moved it most either way, then the others as one, then the index's own items. */
function holdingRowsOf({ items }: Attribution, limit: number): Row[] {
  const holdings = items.filter(({ kind }) => kind === 'holding');
  const bySize = holdings.toSorted((a, b) =>
    compareDecimals(magnitude(b.contribution), magnitude(a.contribution)),
  );
  const others = new Set(bySize.slice(limit));
  return [
    ...holdings.filter((item) => !others.has(item)).map(rowOf),
    ...(others.size > 0 ? [combined(plural(others.size, 'other'), [...others])] : []),
    ...items.filter(({ kind }) => kind === 'index').map(rowOf),
  ];
}

function viewOf(attribution: Attribution, by: string): { title: string; rows: Row[] } {
  if (by !== 'sector' && by !== 'country') {
    return {
      title: 'Holding',
      rows: holdingRowsOf(attribution, by === 'all' ? Infinity : LARGEST),
    };
  }
  const groups = by === 'sector' ? attribution.sectors : attribution.countries;
  const rows = groups.map(({ name, contribution }) => ({ label: name, contribution }));
  return { title: by === 'sector' ? 'Sector' : 'Country', rows };
}

/** A bar for each holding, sector or country. The rows sum to the last one, which is the return. */
export function ContributionsPanel({ attribution }: { attribution: Attribution }) {
  const [by] = useFilter('by');
  const holdings = attribution.items.filter(({ kind }) => kind === 'holding');
  const choices = {
    '': 'Holdings',
    ...(holdings.length > LARGEST && { '': 'Largest', all: 'All holdings' }),
    ...(holdings.some(({ sector }) => sector) && { sector: 'Sectors' }),
    ...(holdings.some(({ country }) => country) && { country: 'Countries' }),
  };
  const { title, rows } = viewOf(attribution, by);
  const whole = combined(<strong>Total</strong>, attribution.items);
  const scale = barScaleOf(rows.map(({ contribution }) => contribution));
  const effects = EFFECTS.filter((effect) => holdings.some((item) => item.effects[effect]));
  const effectColumns = effects.map((effect) => ({
    title: EFFECT_TITLES[effect],
    end: true,
    wide: true,
    cell: (row: Row) => (
      <Percent value={row.effects?.[effect]} places={CONTRIBUTION_PLACES} signed />
    ),
  }));
  return (
    <Panel
      flush
      title="Contributions"
      actions={
        Object.keys(choices).length > 1 && <SegmentFilter name="by" label="By" choices={choices} />
      }
    >
      <DataTable
        label="Contributions"
        rows={rows}
        total={whole}
        empty="Nothing moved the index."
        columns={[
          { title, cell: ({ label }) => label },
          rows.some(({ name }) => name) && { title: 'Name', wide: true, cell: ({ name }) => name },
          ...(title === 'Holding' && effects.length > 1 ? effectColumns : []),
          {
            title: 'Contribution',
            end: true,
            // A bar for the total would dwarf the others.
            cell: (row) =>
              row === whole ? (
                <Percent value={row.contribution} places={CONTRIBUTION_PLACES} signed />
              ) : (
                <PercentBar
                  value={row.contribution}
                  scale={scale}
                  places={CONTRIBUTION_PLACES}
                  signed
                />
              ),
          },
        ]}
      />
    </Panel>
  );
}
