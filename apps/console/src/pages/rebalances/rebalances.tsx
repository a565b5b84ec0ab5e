import type { Rebalance } from '../../api/client.js';
import { usePages } from '../../api/queries.js';
import { formatDate } from '../../format/dates.js';
import { url } from '../../format/urls.js';
import {
  DateFilter,
  Day,
  DownloadButton,
  IndexLink,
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

const CYCLES = { day: 'Daily', week: 'Weekly', month: 'By month', 'off-schedule': 'Off schedule' };

export function FileState({ rebalance: { fileState } }: { rebalance: Rebalance }) {
  return fileState === 'not-needed' ? <Muted>By rule</Muted> : <Status of={fileState} />;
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

export function RebalanceCalendar({ index }: { index?: string }) {
  const daily = useFilter('daily')[0] === 'true';
  const query = usePages('/v1/rebalances', {
    query: { index, daily, from: useFilterValue('from'), limit: 50 },
  });
  const search = new URLSearchParams({ daily: String(daily), ...(index && { index }) });
  return (
    <Panel
      flush
      title="Calendar"
      actions={
        <>
          <DateFilter name="from" label="From" />
          <SegmentFilter
            name="daily"
            label="Cycles"
            choices={{ '': 'Weekly or longer', true: 'Daily too' }}
          />
          <DownloadButton href={`/v1/rebalances.ics?${search.toString()}`}>
            iCalendar
          </DownloadButton>
        </>
      }
    >
      <PagedTable
        label="Rebalances"
        query={query}
        keyOf={(each) => `${each.index} ${each.effective}`}
        empty="No such rebalance falls in these three months."
        columns={[
          {
            title: 'Effective',
            cell: (each) => (
              <TextLink to={url`/rebalances/${each.index}/${each.effective}`}>
                <Day date={each.effective} />
              </TextLink>
            ),
          },
          {
            title: 'Day',
            wide: true,
            cell: ({ effective, scheduled }) => (
              <>
                {formatDate(effective, { weekday: 'long' })}
                {scheduled !== effective && <Muted>Moved from {scheduled}</Muted>}
              </>
            ),
          },
          !index && { title: 'Index', cell: (each) => <IndexLink id={each.index} /> },
          { title: 'Cycle', wide: true, cell: ({ every }) => CYCLES[every] },
          {
            title: 'Determination',
            wide: true,
            cell: ({ determination }) => <Day date={determination} />,
          },
          { title: 'File', cell: (each) => <FileState rebalance={each} /> },
          {
            title: '',
            end: true,
            wide: true,
            cell: (each) =>
              each.fileState !== 'not-needed' && (
                <UploadDialog
                  look="row"
                  button={each.fileDate && each.fileState === 'received' ? 'Replace' : 'Upload'}
                  rebalance={{ index: each.index, date: each.effective }}
                />
              ),
          },
        ]}
      />
    </Panel>
  );
}
