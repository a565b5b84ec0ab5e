import { Group, Text } from '@mantine/core';
import type { ComponentProps } from 'react';
import { Page } from '../../ui/index.js';

const STEPS = ['Template', 'Definition', 'Back-test and launch'];

/** A page of the way from a template to a live index. */
export function StepPage({
  step,
  children,
  ...page
}: { step: number } & ComponentProps<typeof Page>) {
  return (
    <Page parent={{ label: 'Indices', to: '/indices' }} {...page}>
      <Group component="ol" gap="4px 1.25rem" m={0} p={0} aria-label="Steps">
        {STEPS.map((name, at) => (
          <Text
            component="li"
            display="block"
            key={name}
            size="sm"
            aria-current={at + 1 === step && 'step'}
            {...(at + 1 === step ? { fw: 600, c: 'var(--info)' } : { c: 'dimmed' })}
          >
            {at + 1}. {name}
          </Text>
        ))}
      </Group>
      {children}
    </Page>
  );
}
