import { Group, Text } from '@mantine/core';
import { withQuery } from '../../format/urls.js';
import { DateFilter, DownloadButton, Muted, Panel, useFilterValue } from '../../ui/index.js';

export function ExportTab() {
  const from = useFilterValue('from');
  const to = useFilterValue('to');
  return (
    <Panel title="A period's records">
      <Text size="sm">
        One zip of CSV files: decisions with their votes and recusals, restatements, expert prices,
        carries, releases, sign-offs, reviews, conflicts of interest, complaints, reconciliations
        and signed heads. It holds all that was open at some time in the period, whose days are in
        UTC.
      </Text>
      <Group gap="sm">
        <DateFilter name="from" label="From" />
        <DateFilter name="to" label="To" />
        {from && to && from <= to ? (
          <DownloadButton href={withQuery('/v1/audit/records.zip', { from, to })}>
            Download
          </DownloadButton>
        ) : (
          <Muted>Choose a first day, and a last day that is not before it.</Muted>
        )}
      </Group>
    </Panel>
  );
}
