import { Group, Text } from '@mantine/core';
import logo from './logo.svg';

export function Brand() {
  return (
    <Group gap={8} wrap="nowrap">
      <img src={logo} alt="" width={24} height={24} />
      <Text fw={650} size="lg">
        Indexdesk
      </Text>
    </Group>
  );
}
