import { Group } from '@mantine/core';
import type { Rebalance } from '../../api/client.js';
import { usePages } from '../../api/queries.js';
import { formatDate } from '../../format/dates.js';
import { url, withQuery } from '../../format/urls.js';
import {
  DateFilter,
  Day,
  DownloadButton,
  Muted,
  Page,
  PagedTable,
  Panel,
  SegmentFilter,
  Status,
  TextLink,
  useFilter,
  useFilterValue,
} from '../../ui/index.js';
import { UploadDialog } from '../data/upload-dialog.js';

export function FileState({ rebalance }: { rebalance: Rebalance }) {
  const { fileState, isFileOverdue, determination } = rebalance;
  if (fileState === 'not-needed') return <Muted>None needed</Muted>;
  if (fileState !== 'missing' || isFileOverdue) return <Status of={fileState} />;
  return <Status of="expected">Due by {determination}</Status>;
}

export function RebalancesPage() {
  return (
    <Page
      title="Rebalances"
      about="What is coming for each live index, by effective day."
      actions={<UploadDialog look="primary" button="Upload a rebalance" rebalance={{}} />}
    >
      <RebalanceCalendar />
    </Page>
  );
}

/** Rebalances that go by rule on the same days share a row, so that those which need a file stand out. */
function rowsOf(rebalances: Rebalance[]) {
  const rows = new Map<string, Rebalance & { key: string; indices: string[] }>();
  for (const each of rebalances) {
    const { effective, determination, scheduled, frequency, fileState, index } = each;
    const key = [
      effective,
      determination,
      scheduled,
      frequency,
      fileState !== 'not-needed' && index,
    ].join();
    const row = rows.get(key) ?? { ...each, key, indices: [] };
    row.indices.push(index);
    rows.set(key, row);
  }
  return [...rows.values()];
}

export function RebalanceCalendar({ index }: { index?: string }) {
  const daily = useFilter('daily')[0] === 'true' || index !== undefined;
  const filter = { index, daily, from: useFilterValue('from') };
  const query = usePages('/v1/rebalances', { query: { ...filter, limit: 200 } });
  return (
    <Panel
      flush
      title="Calendar"
      actions={
        <>
          <DateFilter name="from" label="From" />
          {!index && (
            <SegmentFilter
              name="daily"
              label="Cycles"
              choices={{ '': 'Weekly or longer', true: 'Daily too' }}
            />
          )}
          <DownloadButton href={withQuery('/v1/rebalances.ics', filter)}>iCalendar</DownloadButton>
        </>
      }
    >
      <PagedTable
        label="Rebalances"
        query={{ ...query, data: query.data && rowsOf(query.data) }}
        keyOf={({ key }) => key}
        empty="No such rebalance falls in these three months."
        columns={[
          {
            title: 'Effective',
            cell: ({ effective, scheduled }) => (
              <span className="name">
                {formatDate(effective, { weekday: 'short' })} {effective}
                {scheduled !== effective && <Muted>Moved from {scheduled}</Muted>}
              </span>
            ),
          },
          {
            title: 'Rebalance of',
            cell: ({ indices, effective }) => (
              <Group gap="0 0.75rem">
                {indices.map((id) => (
                  <TextLink key={id} to={url`/rebalances/${id}/${effective}`}>
                    {id}
                  </TextLink>
                ))}
              </Group>
            ),
          },
          {
            title: 'Cycle',
            wide: true,
            cell: ({ frequency }) => <span className="name">{frequency}</span>,
          },
          {
            title: 'Determination',
            wide: true,
            cell: ({ determination }) => <Day date={determination} />,
          },
          {
            title: 'File',
            cell: (each) => (
              <span className="name">
                <FileState rebalance={each} />
              </span>
            ),
          },
          {
            title: '',
            end: true,
            wide: true,
            cell: (each) =>
              each.fileState !== 'not-needed' && (
                <UploadDialog
                  look="row"
                  button={each.fileDate ? 'Replace' : 'Upload'}
                  rebalance={{
                    index: each.index,
                    date: each.fileDate ?? each.effective,
                  }}
                />
              ),
          },
        ]}
      />
    </Panel>
  );
}
