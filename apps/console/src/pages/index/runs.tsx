import { api } from '../../api/client.js';
import { usePages } from '../../api/queries.js';
import { plural } from '../../format/words.js';
import { ActionButton, Day, Moment, OnlyFor, PagedTable, Panel, Status } from '../../ui/index.js';
import { useIndex } from './context.js';

const REFRESH_MS = 3000;

export function RunsTab() {
  const { id, status } = useIndex();
  const query = usePages('/v1/runs', { query: { index: id } }, REFRESH_MS);
  const run = () => api.POST('/v1/indices/{id}/runs', { params: { path: { id } }, body: {} });
  return (
    <Panel
      flush
      title="Runs"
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
        label="Runs"
        query={query}
        empty="This index has never run."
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
