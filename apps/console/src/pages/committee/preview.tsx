import { List, NativeSelect } from '@mantine/core';
import { useState } from 'react';
import type { ProposalImpact, ProposalPreview } from '../../api/client.js';
import { ComparisonChart } from '../../chart/comparison-chart.js';
import {
  Bps,
  Empty,
  Facts,
  Figure,
  IndexLink,
  Muted,
  Notice,
  Panel,
  Section,
} from '../../ui/index.js';
import { WeightChanges } from '../rebalances/weight-changes.js';
import { Decision } from './decision.js';

/** A proposal's effect on each index that it reaches. */
export function Preview({ preview }: { preview: ProposalPreview }) {
  const { indices, effects, notes } = preview;
  const [chosen, choose] = useState<string>();
  const impact = indices.find(({ index }) => index === chosen) ?? indices[0];
  return (
    <Panel
      title="Before and after"
      actions={
        indices.length > 1 && (
          // The event stops here so that a form around the preview does not take it for an edit.
          <NativeSelect
            size="xs"
            aria-label="Index"
            data={indices.map(({ index, role }) => ({ value: index, label: `${index} (${role})` }))}
            onChange={(event) => {
              event.stopPropagation();
              choose(event.currentTarget.value);
            }}
          />
        )
      }
    >
      {impact && <Decision preview={preview} index={impact.index} />}
      {effects.length > 0 && (
        <List size="sm">
          {effects.map((effect, at) => (
            <List.Item key={at}>{effect}</List.Item>
          ))}
        </List>
      )}
      {impact ? <IndexImpact impact={impact} /> : <Empty>No index is affected.</Empty>}
      {notes.map((note, at) => (
        <Muted key={at}>{note}</Muted>
      ))}
    </Panel>
  );
}

function IndexImpact({ impact }: { impact: ProposalImpact }) {
  const { index, levels, maxImpactBps, divisor, weights, date, problems, waitsFor } = impact;
  return (
    <>
      {problems.before && (
        <Notice tone="warning" title="Without the proposal it cannot be calculated">
          {problems.before}
        </Notice>
      )}
      {problems.after && (
        <Notice tone="bad" title="With the proposal it cannot be calculated">
          {problems.after}
        </Notice>
      )}
      <ComparisonChart days={levels} before="Before" after="After" />
      <Facts
        items={{
          Index: <IndexLink id={index} />,
          'Largest impact': (
            <strong>
              <Bps value={maxImpactBps} />
            </strong>
          ),
          Divisor: divisor.after && (
            <>
              <Figure value={divisor.before} places={6} /> →{' '}
              <Figure value={divisor.after} places={6} />
            </>
          ),
          'Would still wait for': waitsFor.join('; '),
        }}
      />
      {weights.length > 0 && (
        <Section title={`Weights at the close of ${date}`}>
          <WeightChanges weights={weights} />
        </Section>
      )}
    </>
  );
}
