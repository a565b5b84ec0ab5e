import { Button, List, Text } from '@mantine/core';
import { Link } from 'react-router';
import { api, type IndexDayStatus } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { url } from '../../format/urls.js';
import {
  ActionButton,
  FormDialog,
  IndexLink,
  Loaded,
  Moment,
  OnlyFor,
  ReasonField,
  Status,
} from '../../ui/index.js';
import { UploadDialog } from '../data/upload-dialog.js';
import { ReleaseLevel } from './level-holds.js';
import { Task } from './task.js';

const MAX_GAPS_SHOWN = 3;

export const isStopped = ({ state }: IndexDayStatus) =>
  ['waiting', 'held', 'failed'].includes(state);

/** An index that cannot publish its day, with the remedies that fit. */
export function StoppedDay({ status }: { status: IndexDayStatus }) {
  const { index, state, date, gaps, gapCount, error, isLate, cutOffAt } = status;
  const more = gapCount > MAX_GAPS_SHOWN ? [`and ${gapCount - MAX_GAPS_SHOWN} more`] : [];
  const causes =
    error ??
    `It waits for ${[...gaps.slice(0, MAX_GAPS_SHOWN).map(({ message }) => message), ...more].join('; ')}`;
  return (
    <Task
      status={<Status of={state} />}
      title={
        <>
          <IndexLink id={index} /> has not published {date}
        </>
      }
      detail={
        <>
          {causes} · {isLate ? 'Past its cut-off of' : 'Cut-off'} <Moment at={cutOffAt} />
        </>
      }
    >
      <OnlyFor roles={['operator']}>
        <Remedies status={status} />
      </OnlyFor>
    </Task>
  );
}

function Remedies({ status: { index, state, date, gaps } }: { status: IndexDayStatus }) {
  const gapOf = (kind: string) => gaps.find((gap) => gap.kind === kind);
  const file = gapOf('rebalance-file');
  const holdId = gapOf('level-release')?.levelHoldId;
  const restatement = gapOf('restatement')?.restatement;
  const signOff = gapOf('sign-off')?.signOff;
  const params = { path: { id: index } };
  return (
    <>
      {holdId && <ReleaseLevel key={holdId} index={index} date={date} holdId={holdId} />}
      {file && <UploadDialog button="Upload the file" rebalance={{ index, date: file.date }} />}
      {(gapOf('value') ?? gapOf('data')) && <UploadDialog button="Upload data" />}
      {restatement && (
        <Button component={Link} to={url`/restatements/${restatement}`} size="xs" variant="default">
          See the restatement
        </Button>
      )}
      {signOff && (
        <Button component={Link} to={url`/sign-offs/${signOff}`} size="xs" variant="default">
          See the sign-off
        </Button>
      )}
      {gapOf('approval') && (
        <Button
          component={Link}
          to={url`/committee/new?index=${index}`}
          size="xs"
          variant="default"
        >
          Make a proposal
        </Button>
      )}
      {(file ?? gapOf('value')) && (
        <FormDialog
          button="Carry"
          submit="Confirm the carry"
          title={`Publish ${index} for ${date} with what is known`}
          done="The carry is recorded."
          action={(values) =>
            api.POST('/v1/indices/{id}/carries', {
              params,
              body: { date, reason: values.text('reason'), withoutRebalanceFile: Boolean(file) },
            })
          }
        >
          <Text size="sm">
            The last known values stand in for these, and the files mark them as carried:
          </Text>
          <Gaps id={index} />
          <ReasonField />
        </FormDialog>
      )}
      {state === 'failed' && (
        <ActionButton
          action={() => api.POST('/v1/indices/{id}/retry', { params })}
          done={`${index} is being tried again.`}
        >
          Retry
        </ActionButton>
      )}
    </>
  );
}

/** The day's status lists only the first few, and a carry covers them all. */
function Gaps({ id }: { id: string }) {
  return (
    <Loaded query={useGet('/v1/indices/{id}/status', { path: { id } })}>
      {({ gaps }) => (
        <List size="sm">
          {gaps.map(({ message }, at) => (
            <List.Item key={at}>{message}</List.Item>
          ))}
        </List>
      )}
    </Loaded>
  );
}
