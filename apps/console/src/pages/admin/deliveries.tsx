import { api } from '../../api/client.js';
import { useGet, usePages } from '../../api/queries.js';
import { capitalised } from '../../format/words.js';
import {
  ActionButton,
  Day,
  IndexLink,
  Moment,
  PagedTable,
  Panel,
  Status,
  usePathPart,
} from '../../ui/index.js';

const REFRESH_MS = 5000;

export function WebhookDeliveriesTab() {
  const id = usePathPart('id');
  const webhook = useGet('/v1/webhooks/{id}', { path: { id } }).data;
  return <DeliveryLog route="/v1/webhooks/{id}" id={id} name={webhook?.url} />;
}

export function DestinationDeliveriesTab() {
  const id = usePathPart('id');
  const destination = useGet('/v1/destinations/{id}', { path: { id } }).data;
  return <DeliveryLog route="/v1/destinations/{id}" id={id} name={destination?.name} />;
}

interface Recipient {
  route: '/v1/webhooks/{id}' | '/v1/destinations/{id}';
  id: string;
  name: string | undefined;
}

function DeliveryLog({ route, id, name }: Recipient) {
  const retry = (
    <ActionButton
      action={() => api.POST(`${route}/retry`, { params: { path: { id } } })}
      done="All that was not delivered is being sent."
    >
      Retry undelivered
    </ActionButton>
  );
  const resend = (cursor: string) =>
    api.POST(`${route}/deliveries/{cursor}/resend`, {
      params: { path: { id, cursor: Number(cursor) } },
    });
  return (
    <Panel flush title={name ? `Deliveries to ${name}` : 'Deliveries'} actions={retry}>
      <PagedTable
        label="Deliveries"
        query={usePages(`${route}/deliveries`, { path: { id } }, REFRESH_MS)}
        keyOf={({ cursor }) => cursor}
        empty="Nothing has been sent yet."
        columns={[
          { title: 'Event', cell: ({ type }) => capitalised(type) },
          { title: 'Index', cell: ({ index }) => index && <IndexLink id={index} /> },
          { title: 'Day', cell: ({ date }) => <Day date={date} /> },
          { title: 'Status', cell: ({ status }) => <Status of={status} /> },
          { title: 'Attempts', end: true, wide: true, cell: ({ attempts }) => attempts.length },
          {
            title: 'Last attempt',
            wide: true,
            cell: ({ attempts }) => <Moment at={attempts.at(-1)?.at} />,
          },
          {
            title: 'Answer',
            words: true,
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
