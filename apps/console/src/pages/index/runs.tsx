import { api } from '../../api/client.js';
import { usePages } from '../../api/queries.js';
import { plural } from '../../format/words.js';
import { ActionButton, Day, Moment, OnlyFor, PagedTable, Panel, Status } from '../../ui/index.js';
import { useIndex } from './context.js';

const REFRESH_MS = 3000;
const PAGE_SIZE = 15;

const KINDS = { daily: 'Daily run', 'back-test': 'Back-test', restatement: 'Restatement' };

export function RunsTab() {
  const { id } = useIndex();
  const params = { path: { id }, query: { limit: PAGE_SIZE } };
  const query = usePages('/v1/indices/{id}/calculations', params, REFRESH_MS);
  return (
    <>
      <Panel flush title="Runs">
        <PagedTable
          label="Runs"
          query={query}
          empty="This index has never run."
          columns={[
            { title: 'Finished', cell: ({ createdAt }) => <Moment at={createdAt} /> },
            { title: 'Kind', cell: ({ kind }) => KINDS[kind] },
            {
              title: 'Days',
              cell: ({ firstDate, lastDate }) => (
                <>
                  {firstDate !== lastDate && `${firstDate} to `}
                  <Day date={lastDate} />
                </>
              ),
            },
            { title: 'By', wide: true, cell: ({ actor }) => actor },
          ]}
        />
      </Panel>
      <Requests />
    </>
  );
}

/** The daily cycle needs no request, and a request may fail or find nothing to do. */
function Requests() {
  const { id, status } = useIndex();
  const query = usePages('/v1/runs', { query: { index: id } }, REFRESH_MS);
  const run = () => api.POST('/v1/indices/{id}/runs', { params: { path: { id } }, body: {} });
  return (
    <Panel
      flush
      title="Requests to run"
      actions={
        status !== 'ceased' && (
          <OnlyFor roles={['operator']}>
            <ActionButton action={run} done="The run is queued.">
              Run now
            </ActionButton>
          </OnlyFor>
        )
      }
    >
      <PagedTable
        label="Requests to run"
        query={query}
        empty="Nobody has asked for a run."
        columns={[
          { title: 'Started', cell: ({ createdAt }) => <Moment at={createdAt} /> },
          { title: 'Status', cell: (each) => <Status of={each.status} /> },
          { title: 'Through', wide: true, cell: ({ to }) => <Day date={to} /> },
          {
            title: 'Outcome',
            cell: ({ error, waitingFor, progress }) =>
              error ?? (waitingFor.join('; ') || plural(progress.done, 'day')),
          },
          { title: 'By', wide: true, cell: ({ actor }) => actor },
        ]}
      />
    </Panel>
  );
}
