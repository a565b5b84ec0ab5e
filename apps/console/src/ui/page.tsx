import { Box, Group, Stack, Text, Title } from '@mantine/core';
import { type ReactNode, useId } from 'react';
import { NavLink } from 'react-router';
import { type Role, useHasRole } from '../api/session.js';
import { TextLink } from './links.js';

interface PageProps {
  title: string;
  about?: ReactNode;
  badge?: ReactNode;
  parent?: { label: string; to: string };
  actions?: ReactNode;
  children?: ReactNode;
}

export function Page({ title, about, badge, parent, actions, children }: PageProps) {
  return (
    <Stack>
      <title>{`${title} · Indexdesk`}</title>
      <Group justify="space-between" align="flex-end" gap="sm">
        <Box miw={0}>
          {parent && (
            <Box fz="sm">
              <TextLink to={parent.to}>‹ {parent.label}</TextLink>
            </Box>
          )}
          <Group gap="xs">
            <Title order={1} miw={0}>
              {title}
            </Title>
            {badge}
          </Group>
          {about && (
            <Text c="dimmed" size="sm">
              {about}
            </Text>
          )}
        </Box>
        {actions && <Group gap="xs">{actions}</Group>}
      </Group>
      {children}
    </Stack>
  );
}

interface PanelProps {
  title?: string;
  actions?: ReactNode;
  /** For a table or rows, which reach the edges. */
  flush?: boolean;
  children: ReactNode;
}

export function Panel({ title, actions, flush, children }: PanelProps) {
  const id = useId();
  return (
    <section className="panel" aria-labelledby={title && id}>
      {(title ?? actions) && (
        <header>
          {title && (
            <Title order={2} id={id} miw={0}>
              {title}
            </Title>
          )}
          {actions && <Group gap="xs">{actions}</Group>}
        </header>
      )}
      {flush ? children : <Stack p="md">{children}</Stack>}
    </section>
  );
}

/** Tabs that are links, so that each has an address. `tabs` maps a relative path to its label. */
export function TabLinks({ tabs }: { tabs: Record<string, string | false> }) {
  return (
    <nav className="tabs" aria-label="Sections">
      {Object.entries(tabs).map(
        ([to, label]) =>
          label && (
            <NavLink key={to} to={to} end={to === '.'}>
              {label}
            </NavLink>
          ),
      )}
    </nav>
  );
}

export function OnlyFor({ roles, children }: { roles: readonly Role[]; children: ReactNode }) {
  return useHasRole(...roles) ? children : null;
}

export function Muted({ children }: { children: ReactNode }) {
  return (
    <Text component="div" c="dimmed" size="xs">
      {children}
    </Text>
  );
}

/** A titled part of a panel or a dialog. */
export function Section({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Stack gap="xs">
      <Title order={3}>{title}</Title>
      {children}
    </Stack>
  );
}
