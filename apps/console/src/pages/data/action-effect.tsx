import { relativeChange } from '../../format/decimals.js';
import { capitalised } from '../../format/words.js';
import { Day, Facts, Figure, Notice, Percent, Section } from '../../ui/index.js';
import { WeightChanges } from '../rebalances/weight-changes.js';

/** An item of a change's `impact`, with the kind `corporate-action`. */
export interface ActionPreview {
  index: string;
  exDate: string;
  actions: string[];
  holdingsDate: string;
  divisorBefore: string | null;
  divisorAfter: string | null;
  weights: { symbol: string; before: string; after: string }[];
  problem: string | null;
}

const DIVISOR_PLACES = 6;

export function ActionEffect({ preview }: { preview: ActionPreview }) {
  const { index, exDate, actions, holdingsDate, divisorBefore, divisorAfter, weights, problem } =
    preview;
  const divisor = divisorBefore && divisorAfter && (
    <>
      <Figure value={divisorBefore} maxPlaces={DIVISOR_PLACES} /> to{' '}
      <Figure value={divisorAfter} maxPlaces={DIVISOR_PLACES} /> (
      <Percent value={relativeChange(divisorBefore, divisorAfter)} places={4} signed />)
    </>
  );
  return (
    <Section title={`The effect on ${index} on ${exDate}`}>
      <Facts
        items={{
          Actions: capitalised(actions.join('; ')),
          Divisor: divisor,
          'Against the close of': <Day date={holdingsDate} />,
        }}
      />
      {problem && <Notice tone="bad">The index cannot apply this: {problem}.</Notice>}
      {!problem && weights.length > 0 && <WeightChanges weights={weights} />}
    </Section>
  );
}
