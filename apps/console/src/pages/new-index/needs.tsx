import { Group, Text } from '@mantine/core';
import type { DataNeed } from '../../api/client.js';
import { Muted, Panel, Status, type Tone } from '../../ui/index.js';
import { UploadDialog } from '../data/upload-dialog.js';

const TONES: Record<DataNeed['status'], Tone> = {
  present: 'good',
  incomplete: 'warning',
  missing: 'warning',
};

export const lacking = (needs: readonly DataNeed[]) =>
  needs.filter(({ status }) => status !== 'present');

/** What is lacking comes first. */
export function NeedsPanel({ needs }: { needs: readonly DataNeed[] }) {
  const lacks = lacking(needs);
  return (
    <Panel flush title="Data that it needs" actions={<UploadDialog button="Import data" />}>
      <div className="rows" role="list">
        {[...new Set([...lacks, ...needs])].map(({ what, status, detail }) => (
          <Group key={what} role="listitem" justify="space-between" wrap="nowrap" gap="sm">
            <div>
              <Text size="sm">{what}</Text>
              <Muted>{detail}</Muted>
            </div>
            <Status of={status} tone={TONES[status]} />
          </Group>
        ))}
      </div>
    </Panel>
  );
}
