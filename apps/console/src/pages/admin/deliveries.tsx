import { api } from '../../api/client.js';
import { useGet, usePages } from '../../api/queries.js';
import { capitalised } from '../../format/words.js';
import {
  ActionButton,
  IndexLink,
  Moment,
  PagedTable,
  Panel,
  Status,
  usePathPart,
} from '../../ui/index.js';

const REFRESH_MS = 5000;

export function DeliveriesTab() {
  const id = usePathPart('id');
  const webhook = useGet('/v1/webhooks/{id}', { path: { id } }).data;
  const resend = (cursor: string) =>
    api.POST('/v1/webhooks/{id}/deliveries/{cursor}/resend', {
      params: { path: { id, cursor: Number(cursor) } },
    });
  return (
    <Panel flush title={webhook ? `Deliveries to ${webhook.url}` : 'Deliveries'}>
      <PagedTable
        label="Deliveries"
        query={usePages('/v1/webhooks/{id}/deliveries', { path: { id } }, REFRESH_MS)}
        keyOf={({ cursor }) => cursor}
        empty="Nothing has been sent yet."
        columns={[
          { title: 'Event', cell: ({ type }) => capitalised(type) },
          { title: 'Index', cell: ({ index }) => <IndexLink id={index} /> },
          { title: 'Status', cell: ({ status }) => <Status of={status} /> },
          { title: 'Attempts', end: true, wide: true, cell: ({ attempts }) => attempts.length },
          {
            title: 'Last attempt',
            wide: true,
            cell: ({ attempts }) => <Moment at={attempts.at(-1)?.at} />,
          },
          {
            title: 'Answer',
            wide: true,
            cell: ({ attempts }) => attempts.at(-1)?.error ?? attempts.at(-1)?.statusCode,
          },
          {
            title: 'Next attempt',
            wide: true,
            cell: ({ nextAttemptAt }) => <Moment at={nextAttemptAt} />,
          },
          {
            title: '',
            end: true,
            cell: ({ cursor }) => (
              <ActionButton
                look="row"
                action={() => resend(cursor)}
                done="The event is being sent again."
              >
                Resend
              </ActionButton>
            ),
          },
        ]}
      />
    </Panel>
  );
}
