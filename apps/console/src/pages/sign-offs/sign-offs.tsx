import type { SignOff } from '../../api/client.js';
import { usePages } from '../../api/queries.js';
import { wordsOf } from '../../format/words.js';
import {
  Moment,
  Page,
  PagedTable,
  Panel,
  SelectFilter,
  Status,
  TextLink,
  useFilter,
} from '../../ui/index.js';
import { CredentialsToReplace, DualControlPanel } from './dual-control.js';
import { signersOf } from './words.js';

const STATUSES: SignOff['status'][] = ['open', 'approved', 'rejected', 'withdrawn', 'lapsed'];
const CHOICES = {
  '': 'Every status',
  ...Object.fromEntries(STATUSES.map((status) => [status, wordsOf(status)])),
};
const REFRESH_MS = 5000;

export function SignOffsPage() {
  const [wanted] = useFilter('status');
  const status = STATUSES.find((each) => each === wanted);
  return (
    <Page title="Sign-offs" about="Changes that one person asks for and a second approves.">
      <DualControlPanel />
      <Panel
        flush
        title="Newest first"
        actions={<SelectFilter name="status" label="Status" choices={CHOICES} />}
      >
        <PagedTable
          label="Sign-offs"
          query={usePages('/v1/sign-offs', { query: { status } }, REFRESH_MS)}
          empty={status ? 'None has this status.' : 'There has been no sign-off.'}
          columns={[
            {
              title: 'Number',
              cell: ({ id }) => (
                <TextLink to={`/sign-offs/${id}`}>
                  <span className="name">No. {id}</span>
                </TextLink>
              ),
            },
            { title: 'Status', cell: (each) => <Status of={each.status} /> },
            { title: 'Change', cell: ({ summary }) => summary },
            { title: 'Asked by', wide: true, cell: ({ maker }) => maker },
            { title: 'Asked', wide: true, cell: ({ openedAt }) => <Moment at={openedAt} /> },
            {
              title: 'Decided by',
              wide: true,
              cell: (each) => each.closedBy ?? `Waits for ${signersOf(each)}`,
            },
          ]}
        />
      </Panel>
      <CredentialsToReplace />
    </Page>
  );
}
