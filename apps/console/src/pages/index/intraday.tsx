import { Group } from '@mantine/core';
import { useGet } from '../../api/queries.js';
import { localTime, localZone } from '../../format/dates.js';
import { relativeChange } from '../../format/decimals.js';
import { LevelFigure, Muted, Percent, Status } from '../../ui/index.js';

/** Polled, because a stream for each tab would soon use up a browser's six connections to a host. */
const REFRESH_MS = 2000;

const timeOf = (at: Date) => `${localTime(at)} ${localZone(at)}`;

/** The indicative level, or why there is none. */
export function Intraday({ id }: { id: string }) {
  const { data, error } = useGet(
    '/v1/indices/{id}/intraday',
    { path: { id } },
    { refreshMs: REFRESH_MS },
  );
  const problem = error?.message ?? data?.problem;
  if (problem) return <Muted>No intraday value: {problem}</Muted>;
  if (!data?.level) return <Muted>Reading the intraday value…</Muted>;
  const { level, previous, lastTickAt, date } = data;
  return (
    <Group gap="xs" fz="sm">
      <Status of="indicative" />
      <strong>
        <LevelFigure value={level} />
      </strong>
      <Percent value={previous && relativeChange(previous.level, level)} signed />
      <Muted>
        for {date},{' '}
        {lastTickAt ? `last tick at ${timeOf(new Date(lastTickAt))}` : 'with no tick yet'}
      </Muted>
    </Group>
  );
}
