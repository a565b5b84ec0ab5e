import type { Reconciliation } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { plural } from '../../format/words.js';
import {
  Bps,
  DataTable,
  Day,
  DownloadButton,
  Figure,
  IndexLink,
  LevelLink,
  Loaded,
  Moment,
  Notice,
  Page,
  Panel,
  Status,
  usePathPart,
} from '../../ui/index.js';

export function ReconciliationPage() {
  const id = Number(usePathPart('id'));
  const query = useGet('/v1/reconciliations/{id}', { path: { id } });
  const { data } = query;
  return (
    <Page
      title={data?.name ?? 'Reconciliation'}
      parent={{ label: 'Reconciliations', to: '/data/reconcile' }}
      about={
        data && (
          <>
            By {data.actor}, <Moment at={data.reconciledAt} />, with a tolerance of{' '}
            {data.toleranceBps} bps
          </>
        )
      }
      actions={
        data && (
          <DownloadButton href={`/v1/reconciliations/${id}/file`}>The agent's file</DownloadButton>
        )
      }
    >
      <Loaded query={query}>{(result) => <Breaks result={result} />}</Loaded>
    </Page>
  );
}

export function Breaks({ result }: { result: Reconciliation }) {
  const { agrees, compared, outside, breaks, missing } = result;
  return (
    <>
      <Notice
        tone={agrees ? 'good' : 'warning'}
        title={agrees ? 'The levels agree' : 'The levels do not agree'}
      >
        {plural(compared, 'level')} compared.
        {outside > 0 &&
          ` ${plural(outside, 'level')} of the agent's lay outside the calculated days and indices.`}
      </Notice>
      {breaks.length > 0 && (
        <Panel flush title="Differences">
          <DataTable
            label="Differences"
            rows={breaks}
            empty="None."
            columns={[
              { title: 'Index', cell: ({ index }) => <IndexLink id={index} /> },
              { title: 'Date', cell: ({ index, date }) => <LevelLink index={index} date={date} /> },
              { title: 'Ours', end: true, cell: ({ ours }) => <Figure value={ours} /> },
              { title: 'Theirs', end: true, cell: ({ theirs }) => <Figure value={theirs} /> },
              {
                title: 'Difference',
                end: true,
                cell: ({ differenceBps }) => <Bps value={differenceBps} signed />,
              },
              {
                title: 'Tolerance',
                cell: ({ isOverTolerance }) => (
                  <Status
                    of={isOverTolerance ? 'over' : 'within'}
                    tone={isOverTolerance ? 'bad' : 'neutral'}
                  />
                ),
              },
            ]}
          />
        </Panel>
      )}
      {missing.length > 0 && (
        <Panel flush title="Days on one side only">
          <DataTable
            label="Missing days"
            rows={missing}
            empty="None."
            columns={[
              { title: 'Index', cell: ({ index }) => index },
              { title: 'Date', cell: ({ date }) => <Day date={date} /> },
              { title: 'Missing from', cell: ({ missingFrom }) => missingFrom },
              { title: 'Level', end: true, cell: ({ level }) => <Figure value={level} /> },
            ]}
          />
        </Panel>
      )}
    </>
  );
}
