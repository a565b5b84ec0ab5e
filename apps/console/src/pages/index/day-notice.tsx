import { useGet } from '../../api/queries.js';
import { STAFF, useHasRole } from '../../api/session.js';
import { Panel } from '../../ui/index.js';
import { REFRESH_MS } from '../today/attention.js';
import { isStopped, StoppedDay } from '../today/stopped-day.js';
import { useIndex } from './context.js';

export function DayNotice() {
  const { id, status } = useIndex();
  const isAsked = useHasRole(...STAFF) && status === 'live';
  const day = useGet('/v1/indices/{id}/status', isAsked && { path: { id } }, {
    refreshMs: REFRESH_MS,
  }).data;
  return (
    day &&
    isStopped(day) && (
      <Panel flush>
        <ul className="rows">
          <StoppedDay status={day} />
        </ul>
      </Panel>
    )
  );
}
