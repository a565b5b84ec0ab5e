import { useState } from 'react';
import type { IndexDayStatus } from '../../api/client.js';
import { useAll, useGet } from '../../api/queries.js';
import { capitalised } from '../../format/words.js';
import {
  Empty,
  ErrorNotice,
  IndexLink,
  Loading,
  More,
  Panel,
  Status,
  SymbolLink,
} from '../../ui/index.js';
import { ProposalButton } from '../committee/proposal-button.js';
import { tallyOf } from '../committee/tally.js';
import { HeldActions } from '../data/held.js';
import { UploadDialog } from '../data/upload-dialog.js';
import { AlertTask } from './alert-task.js';
import { DueReviews } from './due-reviews.js';
import { SignOffTask } from './sign-off-task.js';
import { isStopped, StoppedDay } from './stopped-day.js';
import { Task } from './task.js';

export const REFRESH_MS = 5000;
const PAGE_SIZE = 8;

/** An index that only waits for another is mended there. */
const needsPerson = (index: IndexDayStatus) =>
  isStopped(index) &&
  (index.state === 'failed' || index.gaps.some(({ kind }) => kind !== 'upstream'));

export function Attention({ indices }: { indices: IndexDayStatus[] }) {
  const [shown, setShown] = useState(PAGE_SIZE);
  const open = [{ query: { status: 'open' } }, { refreshMs: REFRESH_MS }] as const;
  const held = useAll('/v1/held-values', ...open);
  const alerts = useAll('/v1/alerts', ...open);
  const proposals = useAll('/v1/proposals', ...open);
  const signOffs = useAll('/v1/sign-offs', ...open);
  const reviews = useGet('/v1/reviews', {});
  const dueIds = reviews.data?.items.filter(({ isDue }) => isDue).map(({ index }) => index) ?? [];
  const stopped = indices.filter(needsPerson);
  const missingFiles = alerts.data?.flatMap(({ kind, index, ...alert }) =>
    kind === 'rebalance-file' && index !== null && !stopped.some((each) => each.index === index)
      ? { ...alert, index }
      : [],
  );
  const tasks = [
    signOffs.data?.map((each) => <SignOffTask key={`sign-off ${each.id}`} signOff={each} />),
    held.data?.map((value) => (
      <Task
        key={`held ${value.id}`}
        status={<Status of="held" />}
        detail={capitalised(value.cause)}
        title={
          <>
            <SymbolLink symbol={value.symbol} /> closed at {value.value} on {value.date}
          </>
        }
      >
        <HeldActions held={value} />
      </Task>
    )),
    stopped.map((status) => <StoppedDay key={`day ${status.index}`} status={status} />),
    missingFiles?.map(({ id, index, date, message }) => (
      <Task
        key={`alert ${id}`}
        status={<Status of="missing" />}
        title={
          <>
            <IndexLink id={index} /> needs a rebalance file
          </>
        }
        detail={message}
      >
        <UploadDialog button="Upload the file" rebalance={{ index, date }} />
      </Task>
    )),
    alerts.data
      ?.filter(({ index, kind }) => index === null || kind === 'postponed-rebalance')
      .map((alert) => <AlertTask key={`alert ${alert.id}`} alert={alert} />),
    proposals.data?.map((proposal) => (
      <Task
        key={`proposal ${proposal.id}`}
        status={<Status of="open">Vote</Status>}
        title={proposal.title}
        detail={tallyOf(proposal)}
      >
        <ProposalButton proposal={proposal} />
      </Task>
    )),
    dueIds.length > 0 ? [<DueReviews key="reviews" ids={dueIds} />] : [],
  ].flatMap((each) => each ?? []);
  const error = held.error ?? alerts.error ?? proposals.error ?? signOffs.error ?? reviews.error;
  const isKnown = held.data && alerts.data && proposals.data && signOffs.data && reviews.data;
  return (
    <Panel flush title={tasks.length > 0 ? `Needs a person (${tasks.length})` : 'Needs a person'}>
      <ul className="rows">
        {error && (
          <li>
            <ErrorNotice error={error} />
          </li>
        )}
        {tasks.slice(0, shown)}
      </ul>
      {tasks.length > shown && <More onClick={() => setShown(shown + 50)}>Show more</More>}
      {tasks.length === 0 &&
        !error &&
        (isKnown ? <Empty>Nothing needs a person now.</Empty> : <Loading />)}
    </Panel>
  );
}
