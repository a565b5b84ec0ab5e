import { Group } from '@mantine/core';
import { Facts, IndexLink, Panel } from '../../ui/index.js';
import { useIndex } from './context.js';

export function Dependencies() {
  const { upstream, dependants } = useIndex();
  if (upstream.length + dependants.length === 0) return null;
  const links = (ids: string[]) =>
    ids.length > 0 && (
      <Group gap="2px 1rem">
        {ids.map((id) => (
          <IndexLink key={id} id={id} />
        ))}
      </Group>
    );
  return (
    <Panel title="Dependencies">
      <Facts items={{ Reads: links(upstream), 'Is read by': links(dependants) }} />
    </Panel>
  );
}
