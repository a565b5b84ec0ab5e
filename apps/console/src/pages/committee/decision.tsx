import { Text } from '@mantine/core';
import type { ProposalPreview, RuleChange } from '../../api/client.js';
import { capitalised } from '../../format/words.js';
import { Facts } from '../../ui/index.js';
import { consequenceOf } from './consequence.js';

/** What would change for one index, and what would follow from it. */
export function Decision({ preview, index }: { preview: ProposalPreview; index: string }) {
  const changes = preview.changes?.find((each) => each.index === index)?.changes ?? [];
  const impact = preview.indices.find((each) => each.index === index);
  const sentences = new Set(changes.flatMap(({ consequence }) => consequence ?? []));
  if (impact) sentences.add(consequenceOf(impact));
  return (
    <>
      {changes.length > 0 && <Facts items={Object.fromEntries(changes.map(pairOf))} />}
      <Text>{[...sentences].join(' ')}</Text>
    </>
  );
}

function pairOf({ label, before, after }: RuleChange) {
  return [capitalised(label), <strong key={label}>{`${before} → ${after}`}</strong>] as const;
}
