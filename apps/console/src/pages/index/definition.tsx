import { Code } from '@mantine/core';
import { useGet } from '../../api/queries.js';
import { yamlOf } from '../../format/yaml.js';
import { Facts, Loaded, Moment, Panel, SelectFilter, useFilter } from '../../ui/index.js';
import { useIndex } from './context.js';

export function DefinitionTab() {
  const { id, definitionVersion } = useIndex();
  const current = String(definitionVersion);
  const [version] = useFilter('version', current);
  return (
    <Loaded query={useGet('/v1/indices/{id}/definitions', { path: { id } })}>
      {({ items }) => {
        const shown = items.find((each) => String(each.version) === version) ?? items.at(-1);
        const choices = Object.fromEntries(
          items.map((each) => [each.version, `Version ${each.version}`]),
        );
        return (
          <Panel
            title="Definition"
            actions={
              <SelectFilter name="version" label="Version" choices={choices} fallback={current} />
            }
          >
            <Facts
              items={{
                Recorded: <Moment at={shown?.recordedAt} />,
                By: shown?.actor,
                Reason: shown?.reason,
              }}
            />
            <Code block tabIndex={0}>
              {yamlOf(shown?.definition)}
            </Code>
          </Panel>
        );
      }}
    </Loaded>
  );
}
