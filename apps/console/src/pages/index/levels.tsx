import { Group } from '@mantine/core';
import type { Level } from '../../api/client.js';
import { STAFF, useHasRole } from '../../api/session.js';
import { relativeChange } from '../../format/decimals.js';
import {
  DataTable,
  DateFilter,
  Day,
  LevelFigure,
  LevelLink,
  Loaded,
  Moment,
  Panel,
  Percent,
  Status,
  useFilter,
} from '../../ui/index.js';
import { useLevels } from './context.js';

export function LevelFlags({
  level,
}: {
  level: Pick<Level, 'backTested' | 'carried' | 'version'>;
}) {
  return (
    <Group gap={4}>
      <Status of={level.backTested ? 'back-tested' : 'live'} />
      {level.carried && <Status of="carried" />}
      {level.version > 1 && <Status of="restated">Version {level.version}</Status>}
    </Group>
  );
}

export function LevelsTab() {
  const mayExplain = useHasRole(...STAFF);
  const [to] = useFilter('to');
  return (
    <Panel flush title="Levels" actions={<DateFilter name="to" label="Up to" />}>
      <Loaded query={useLevels()}>
        {(levels) => (
          <DataTable
            label="Levels"
            empty="There are no levels."
            rows={levels
              .map((level, at) => ({ ...level, before: levels[at - 1]?.level }))
              .filter(({ date }) => !to || date <= to)
              .reverse()}
            columns={[
              {
                title: 'Date',
                cell: ({ index, date }) =>
                  mayExplain ? <LevelLink index={index} date={date} /> : <Day date={date} />,
              },
              { title: 'Kind', cell: (level) => <LevelFlags level={level} /> },
              {
                title: 'Level',
                end: true,
                cell: ({ level }) => <LevelFigure value={level} />,
              },
              {
                title: 'Change',
                end: true,
                cell: ({ before, level }) => (
                  <Percent value={before && relativeChange(before, level)} signed />
                ),
              },
              {
                title: 'Published',
                end: true,
                wide: true,
                cell: ({ publishedAt }) => <Moment at={publishedAt} />,
              },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}
