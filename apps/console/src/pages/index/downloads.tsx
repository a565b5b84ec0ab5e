import { Anchor, Group, Text } from '@mantine/core';
import { url, withQuery } from '../../format/urls.js';
import { DownloadButton, Panel, TextLink, useFilterValue } from '../../ui/index.js';
import { useIndex } from './context.js';

export function DownloadsPanel() {
  const { id } = useIndex();
  const benchmark = useFilterValue('benchmark');
  return (
    <Panel title="Downloads">
      <Group gap="xs">
        <DownloadButton href={withQuery(url`/v1/indices/${id}/factsheet.pdf`, { benchmark })}>
          Factsheet (PDF)
        </DownloadButton>
        <DownloadButton href={url`/v1/indices/${id}/history.csv`}>History (CSV)</DownloadButton>
        <DownloadButton href={url`/v1/indices/${id}/history.xlsx`}>History (XLSX)</DownloadButton>
      </Group>
      <Text size="sm" c="dimmed">
        A program can read all of this page with one of{' '}
        <TextLink to="/account">your API keys</TextLink>. The{' '}
        <Anchor href="/docs">API reference</Anchor> says how.
      </Text>
    </Panel>
  );
}
