import { Box, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { Muted } from '../../ui/index.js';

/** One thing that needs a person, with its remedies as children. */
export function Task({
  status,
  title,
  detail,
  children,
}: {
  status: ReactNode;
  title: ReactNode;
  detail: ReactNode;
  children?: ReactNode;
}) {
  return (
    <Group component="li" gap="6px 0.75rem">
      <Box w={72}>{status}</Box>
      <Box flex="1 1 16rem" miw={0} fz="sm">
        <Box fw={550}>{title}</Box>
        <Muted>{detail}</Muted>
      </Box>
      <Group gap="xs">{children}</Group>
    </Group>
  );
}
