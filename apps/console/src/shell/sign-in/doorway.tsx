import { Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Muted, Panel } from '../../ui/index.js';
import { Brand } from '../brand.js';

/** The frame of the pages that come before the console proper. */
export function Doorway({
  title,
  footer,
  children,
}: {
  title: string;
  footer?: ReactNode;
  children: ReactNode;
}) {
  return (
    <Stack component="main" maw={392} mx="auto" px="md" pt="12vh" pb="xl">
      <title>{`${title} · Indexdesk`}</title>
      <Brand />
      <Panel>
        <Title order={1}>{title}</Title>
        {children}
      </Panel>
      {footer && <Muted>{footer}</Muted>}
    </Stack>
  );
}
