import type { DataChange } from '../../api/client.js';
import { DataTable, Figure, Notice, Section, Stats, Warnings } from '../../ui/index.js';
import { Impact } from './impact.js';

export function ChangeCounts({
  change: { added, unchanged, corrected, withdrawn, held },
}: {
  change: DataChange;
}) {
  return (
    <Stats
      items={{
        New: <Figure value={added} />,
        Unchanged: <Figure value={unchanged} />,
        Corrected: <Figure value={corrected} />,
        Withdrawn: withdrawn > 0 && <Figure value={withdrawn} />,
        Held: held > 0 && <Figure value={held} />,
      }}
    />
  );
}

export function ChangeDetails({
  change: { heldValues, warnings, corrections, impact },
}: {
  change: DataChange;
}) {
  return (
    <>
      {heldValues.length > 0 && (
        <Notice tone="warning" title="Held until an operator releases them">
          <ul>
            {heldValues.map(({ symbol, date, value, cause }, at) => (
              <li key={at}>
                {symbol} at {value} on {date}: {cause}
              </li>
            ))}
          </ul>
        </Notice>
      )}
      <Warnings warnings={warnings} />
      {corrections.length > 0 && (
        <Section title="Corrections">
          <DataTable
            label="Corrections"
            rows={corrections}
            pageSize={10}
            empty="None."
            columns={[
              { title: 'Fact', cell: ({ fact }) => fact },
              { title: 'Old', end: true, cell: ({ old }) => old ?? '–' },
              { title: 'New', end: true, cell: (each) => each.new ?? 'withdrawn' },
            ]}
          />
        </Section>
      )}
      <Impact impact={impact} />
    </>
  );
}
