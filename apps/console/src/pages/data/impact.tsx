import type { DataChange, RebalancePreview } from '../../api/client.js';
import { Bps, DataTable, Day, IndexLink, Section, TextLink } from '../../ui/index.js';
import { Turnover } from '../rebalances/turnover.js';
import { ActionEffect, type ActionPreview } from './action-effect.js';

type Item = DataChange['impact'][number];

/** A dry run gives the figures. A stored change gives the restatement that will find them. */
type Forecast = Item & {
  index: string;
  firstDate: string;
  outcome: string;
  days?: number;
  impactBps?: string | null;
  laterImpactBps?: string | null;
  thresholdBps?: string;
  wouldWait?: boolean;
  problem?: string | null;
  restatement?: number;
};

// Features add their own kinds of item to this list, so the API's document leaves it open.
const isForecast = (item: Item): item is Forecast => 'outcome' in item;
const isRebalance = (item: Item): item is RebalancePreview => item.kind === 'rebalance';
const isAction = (item: Item): item is Item & ActionPreview => item.kind === 'corporate-action';

const OUTCOMES: Record<string, string> = {
  'below-threshold': 'Recorded, and not restated',
  published: 'Restated at once',
  'awaiting-committee': 'Goes to the committee',
};

const WAITS = 'Goes to the committee, and the index waits';

export function Impact({ impact }: { impact: Item[] }) {
  const forecasts = impact.filter(isForecast);
  const isTrial = forecasts.every(({ restatement }) => restatement === undefined);
  return (
    <>
      {forecasts.length > 0 && (
        <Section title="Effect on published levels">
          <DataTable
            label="Effect on published levels"
            rows={forecasts}
            pageSize={10}
            empty="None."
            columns={[
              { title: 'Index', cell: ({ index }) => <IndexLink id={index} /> },
              { title: 'From', wide: true, cell: ({ firstDate }) => <Day date={firstDate} /> },
              isTrial && {
                title: 'Impact',
                end: true,
                cell: ({ impactBps }) => <Bps value={impactBps} />,
              },
              isTrial && {
                title: 'On later levels',
                end: true,
                wide: true,
                cell: ({ laterImpactBps }) => <Bps value={laterImpactBps} />,
              },
              isTrial && {
                title: 'Threshold',
                end: true,
                wide: true,
                cell: ({ thresholdBps }) => <Bps value={thresholdBps} />,
              },
              {
                title: 'Outcome',
                cell: ({ restatement, problem, outcome, wouldWait }) =>
                  restatement ? (
                    <TextLink to={`/restatements/${restatement}`}>
                      Restatement {restatement}
                    </TextLink>
                  ) : (
                    (problem ?? (wouldWait ? WAITS : OUTCOMES[outcome]) ?? 'To be assessed')
                  ),
              },
            ]}
          />
        </Section>
      )}
      {impact.filter(isAction).map((preview) => (
        <ActionEffect key={`${preview.index} ${preview.exDate}`} preview={preview} />
      ))}
      {impact.filter(isRebalance).map((preview) => (
        <Section
          key={`${preview.index} ${preview.date}`}
          title={`The rebalance of ${preview.index} on ${preview.effective}`}
        >
          <Turnover preview={preview} />
        </Section>
      ))}
    </>
  );
}
