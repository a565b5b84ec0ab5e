import { Button, Code, CopyButton, Group } from '@mantine/core';
import { Notice } from '../../ui/index.js';

export function Secret({ title, secret }: { title: string; secret: string }) {
  return (
    <Notice tone="good" title={title}>
      Copy it now: it is not shown again.
      <Group gap="xs" mt={6}>
        <Code>{secret}</Code>
        <CopyButton value={secret}>
          {({ copied, copy }) => (
            <Button size="compact-xs" variant="default" onClick={copy}>
              {copied ? 'Copied' : 'Copy'}
            </Button>
          )}
        </CopyButton>
      </Group>
    </Notice>
  );
}
