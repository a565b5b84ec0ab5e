import { List } from '@mantine/core';
import { useHasRole } from '../../api/session.js';
import { Empty, Panel, TextLink } from '../../ui/index.js';
import { DualControlAdvice } from '../sign-offs/dual-control.js';

export function Welcome() {
  if (!useHasRole('operator'))
    return (
      <Panel>
        <Empty>No index is live yet. An operator launches the first.</Empty>
        <DualControlAdvice />
      </Panel>
    );
  return (
    <Panel title="No index is live yet">
      <List type="ordered" size="sm" spacing="xs">
        <List.Item>
          <TextLink to="/data">Import data</TextLink>: closes, corporate actions and a first
          rebalance file.
        </List.Item>
        <List.Item>
          <TextLink to="/new">Define an index</TextLink> from a template, back-test it and launch
          it.
        </List.Item>
      </List>
      <DualControlAdvice />
    </Panel>
  );
}
