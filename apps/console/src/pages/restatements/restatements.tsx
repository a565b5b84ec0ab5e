import { type RestatementSummary } from '../../api/client.js';
import { usePages } from '../../api/queries.js';
import { wordsOf } from '../../format/words.js';
import {
  Bps,
  Day,
  IndexLink,
  Page,
  PagedTable,
  Panel,
  SelectFilter,
  Status,
  TextLink,
  useFilter,
} from '../../ui/index.js';
import { useIndex } from '../index/context.js';

const STATUSES: RestatementSummary['status'][] = [
  'assessing',
  'awaiting-committee',
  'published',
  'below-threshold',
  'declined',
];
const CHOICES = {
  '': 'Every status',
  ...Object.fromEntries(STATUSES.map((status) => [status, wordsOf(status)])),
};
const REFRESH_MS = 5000;

export function RestatementsPage() {
  return (
    <Page
      title="Restatements"
      about="Each correction that reached a published level, and what came of it."
    >
      <Restatements />
    </Page>
  );
}

export function RestatementsTab() {
  return <Restatements index={useIndex().id} />;
}

function Restatements({ index }: { index?: string }) {
  const [wanted] = useFilter('status');
  const status = STATUSES.find((each) => each === wanted);
  return (
    <Panel
      flush
      title="Newest first"
      actions={<SelectFilter name="status" label="Status" choices={CHOICES} />}
    >
      <PagedTable
        label="Restatements"
        query={usePages('/v1/restatements', { query: { index, status } }, REFRESH_MS)}
        empty={status ? 'None has this status.' : 'There has been no restatement.'}
        columns={[
          {
            title: 'Number',
            cell: ({ id }) => (
              <TextLink to={`/restatements/${id}`}>
                <span className="name">No. {id}</span>
              </TextLink>
            ),
          },
          !index && { title: 'Index', cell: (each) => <IndexLink id={each.index} /> },
          { title: 'Status', cell: (each) => <Status of={each.status} /> },
          { title: 'Cause', wide: true, cell: ({ cause }) => cause },
          { title: 'First day', wide: true, cell: ({ firstDate }) => <Day date={firstDate} /> },
          { title: 'Days', end: true, wide: true, cell: ({ dayCount }) => dayCount },
          { title: 'Impact', end: true, cell: ({ impactBps }) => <Bps value={impactBps} /> },
          {
            title: 'Threshold',
            end: true,
            wide: true,
            cell: ({ thresholdBps }) => <Bps value={thresholdBps} />,
          },
        ]}
      />
    </Panel>
  );
}
