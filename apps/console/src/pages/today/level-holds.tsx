import { Text } from '@mantine/core';
import { api, type LevelHold } from '../../api/client.js';
import { useGet, usePages } from '../../api/queries.js';
import { relativeChange } from '../../format/decimals.js';
import {
  DataTable,
  Day,
  Facts,
  LevelFigure,
  FormDialog,
  IndexLink,
  Loaded,
  Moment,
  Muted,
  PagedTable,
  Panel,
  Percent,
  ReasonField,
  Status,
} from '../../ui/index.js';

const RECENT_HOLDS = 5;

/** Releases the level that it shows, and no other that has taken its place since. */
export function ReleaseLevel({
  index,
  date,
  holdId,
}: {
  index: string;
  date: string;
  holdId: number;
}) {
  const query = useGet('/v1/level-holds', { query: { index, date, status: 'open' } });
  const hold = query.data?.items.find(({ id }) => id === holdId);
  return (
    <FormDialog
      button="Release the level"
      submit="Release and publish"
      title={`Release ${index} for ${date}`}
      done="The level is released."
      action={(values) => {
        if (!hold) throw new Error('This level is no longer held. Reload the page.');
        return api.POST('/v1/indices/{id}/level-releases', {
          params: { path: { id: index } },
          body: { date, level: hold.level, reason: values.text('reason') },
        });
      }}
    >
      <Loaded query={query}>{() => hold && <HeldLevel hold={hold} />}</Loaded>
      <Text size="sm">
        Release it only if the move is real. If an input is wrong, correct that instead, and the day
        is calculated again.
      </Text>
      <ReasonField />
    </FormDialog>
  );
}

function HeldLevel({ hold: { previousLevel, level, maxMove, movers } }: { hold: LevelHold }) {
  return (
    <>
      <Facts
        items={{
          'Previous level': <LevelFigure value={previousLevel} />,
          'Held level': <LevelFigure value={level} />,
          Move: <Percent value={relativeChange(previousLevel, level)} signed />,
          Limit: <Percent value={maxMove} />,
        }}
      />
      <DataTable
        label="Holdings that moved the level"
        rows={movers}
        empty="No holding explains the move."
        columns={[
          { title: 'Holding', cell: ({ symbol }) => <span className="name">{symbol}</span> },
          {
            title: 'Effect on the level',
            end: true,
            cell: ({ contribution }) => <Percent value={contribution} signed />,
          },
        ]}
      />
    </>
  );
}

/** The latest holds, and who released them and why. Absent until a level has been held. */
export function LevelHolds({ refreshMs }: { refreshMs: number }) {
  const query = usePages('/v1/level-holds', { query: { limit: RECENT_HOLDS } }, refreshMs);
  if (!query.data?.length) return null;
  return (
    <Panel flush title="Level holds and releases">
      <PagedTable
        label="Level holds and releases"
        query={query}
        keyOf={({ id }) => id}
        empty="No level has been held."
        columns={[
          { title: 'Index', cell: ({ index }) => <IndexLink id={index} /> },
          { title: 'Date', cell: ({ date }) => <Day date={date} /> },
          {
            title: 'Level',
            end: true,
            wide: true,
            cell: ({ level }) => <LevelFigure value={level} />,
          },
          {
            title: 'Move',
            end: true,
            cell: ({ previousLevel, level }) => (
              <Percent value={relativeChange(previousLevel, level)} signed />
            ),
          },
          { title: 'Moved most by', wide: true, cell: ({ movers }) => movers[0]?.symbol },
          {
            title: 'Status',
            cell: ({ status }) => <Status of={status === 'open' ? 'held' : status} />,
          },
          {
            title: 'Release',
            wide: true,
            cell: ({ release }) =>
              release && (
                <>
                  {release.reason}
                  <Muted>
                    {release.actor}, <Moment at={release.releasedAt} />
                  </Muted>
                </>
              ),
          },
        ]}
      />
    </Panel>
  );
}
