import type { RebalancePreview } from '../../api/client.js';
import { Day, Facts, Notice, Percent } from '../../ui/index.js';
import { WeightChanges } from './weight-changes.js';

export function Turnover({ preview }: { preview: RebalancePreview }) {
  const { turnover, adds, drops, holdingsDate, note, needsApproval, weights } = preview;
  return (
    <>
      <Facts
        items={{
          Turnover: (
            <strong>
              <Percent value={turnover} />
            </strong>
          ),
          Adds: adds.join(', ') || 'None',
          Drops: drops.join(', ') || 'None',
          'Against the close of': <Day date={holdingsDate} />,
        }}
      />
      {needsApproval && (
        <Notice tone="warning">
          This file is off the schedule, so it takes effect only if the committee approves it.
        </Notice>
      )}
      {note && <Notice>{note}</Notice>}
      <WeightChanges weights={weights} />
    </>
  );
}
