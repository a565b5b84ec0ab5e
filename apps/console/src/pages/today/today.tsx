import { Button } from '@mantine/core';
import { Link } from 'react-router';
import type { DayStatus, IndexDayStatus } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { relativeChange } from '../../format/decimals.js';
import { matches } from '../../format/words.js';
import {
  DataTable,
  LevelFigure,
  IndexLink,
  LevelLink,
  Loaded,
  Moment,
  Muted,
  OnlyFor,
  Page,
  Panel,
  Percent,
  Stats,
  Status,
  TextFilter,
  type Tone,
  useFilter,
} from '../../ui/index.js';
import { Attention, REFRESH_MS } from './attention.js';
import { ComingActions } from './coming-actions.js';
import { LevelHolds } from './level-holds.js';
import { Welcome } from './welcome.js';

export function TodayPage() {
  const query = useGet('/v1/status', {}, { refreshMs: REFRESH_MS });
  return (
    <Page
      title="Today"
      about={
        query.data && (
          <>
            As of <Moment at={query.data.at} />
          </>
        )
      }
      actions={
        <OnlyFor roles={['operator']}>
          <Button component={Link} to="/data" variant="default">
            Import data
          </Button>
        </OnlyFor>
      }
    >
      <Loaded query={query}>
        {(status) =>
          status.items.length === 0 ? (
            <Welcome />
          ) : (
            <>
              <Counts status={status} />
              <Attention indices={status.items} />
              <LevelHolds refreshMs={REFRESH_MS} />
              <ComingActions />
              <LiveIndices indices={status.items} />
            </>
          )
        }
      </Loaded>
    </Page>
  );
}

function Counts({ status: { counts, items } }: { status: DayStatus }) {
  function figure(value: number, tone: Tone) {
    return (
      <span className="figure" data-tone={value > 0 ? tone : 'neutral'}>
        {value.toLocaleString('en')}
      </span>
    );
  }
  const count = (state: IndexDayStatus['state'], tone: Tone) => figure(counts[state] ?? 0, tone);
  const upToDate = items.filter(isUpToDate);
  return (
    <Panel>
      <Stats
        items={{
          'Up to date': (
            <>
              {figure(upToDate.length, 'good')}
              <Muted>of {items.length.toLocaleString('en')}, with every level published</Muted>
            </>
          ),
          Calculating: count('due', 'info'),
          Waiting: count('waiting', 'warning'),
          Held: count('held', 'warning'),
          Failed: count('failed', 'bad'),
        }}
      />
    </Panel>
  );
}

const URGENCY = ['failed', 'held', 'waiting', 'due', 'published', 'not-due'];

/** The API tells apart those that published today, which says more of the hour than of the index. */
const isUpToDate = ({ state }: IndexDayStatus) => state === 'published' || state === 'not-due';

function stateOf({ state }: IndexDayStatus) {
  if (state === 'not-due') return <Status of="published">Up to date</Status>;
  return state === 'due' ? <Status of="running">Calculating</Status> : <Status of={state} />;
}

function LiveIndices({ indices }: { indices: IndexDayStatus[] }) {
  const [search] = useFilter('search');
  const rows = indices
    .filter(({ index, name }) => matches(search, index, name))
    .sort((a, b) => URGENCY.indexOf(a.state) - URGENCY.indexOf(b.state));
  return (
    <Panel flush title="Live indices" actions={<TextFilter name="search" label="Find an index" />}>
      <DataTable
        label="Live indices"
        rows={rows}
        empty="No index matches."
        columns={[
          { title: 'Index', cell: ({ index }) => <IndexLink id={index} /> },
          { title: 'Name', wide: true, cell: ({ name }) => name },
          {
            title: 'State',
            cell: (status) => (
              <>
                {stateOf(status)} {status.latest.carried && <Status of="carried" />}
              </>
            ),
          },
          {
            title: 'Latest',
            end: true,
            wide: true,
            cell: ({ index, latest }) => <LevelLink index={index} date={latest.date} />,
          },
          {
            title: 'Level',
            end: true,
            cell: ({ latest }) => <LevelFigure value={latest.level} />,
          },
          {
            title: 'Change',
            end: true,
            cell: ({ latest, previous }) => (
              <Percent value={previous && relativeChange(previous.level, latest.level)} signed />
            ),
          },
        ]}
      />
    </Panel>
  );
}
