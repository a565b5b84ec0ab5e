import { Text } from '@mantine/core';
import { api, type DualControl } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { plural } from '../../format/words.js';
import {
  DataTable,
  FormDialog,
  Loaded,
  Moment,
  Notice,
  OnlyFor,
  Panel,
  Status,
  TextLink,
} from '../../ui/index.js';

const PEOPLE_NEEDED = 2;

export const useDualControl = () => useGet('/v1/settings/dual-control', {});

/** Shown before a launch, for as long as one person alone could change the index afterwards. */
export function DualControlAdvice() {
  if (useDualControl().data?.enabled !== false) return null;
  return (
    <Notice tone="warning" title="Turn on dual control before you launch">
      Without it, one operator alone can change a live index. An admin turns it on under{' '}
      <TextLink to="/sign-offs">Sign-offs</TextLink>.
    </Notice>
  );
}

export function DualControlPanel() {
  const query = useDualControl();
  const { data } = query;
  const actions = data && (
    <>
      <Status of={data.enabled ? 'on' : 'off'} tone={data.enabled ? 'good' : 'warning'} />
      <OnlyFor roles={['admin']}>
        <Switch key={String(data.enabled)} enabled={!data.enabled} />
      </OnlyFor>
    </>
  );
  return (
    <Panel title="Dual control" actions={actions}>
      <Loaded query={query}>{(setting) => <Setting setting={setting} />}</Loaded>
    </Panel>
  );
}

function Setting({ setting }: { setting: DualControl }) {
  const { enabled, changedBy, changedAt, operators, admins } = setting;
  return (
    <>
      <Text size="sm">
        {enabled
          ? 'A second person signs off whatever bears on a live index, and every change of users, committees and webhooks. The day’s prices need nobody.'
          : 'One operator alone can change a live index, and one admin alone can change who votes.'}{' '}
        {changedBy && (
          <>
            Turned {enabled ? 'on' : 'off'} by {changedBy}, <Moment at={changedAt} />.
          </>
        )}
      </Text>
      {Math.min(operators, admins) < PEOPLE_NEEDED && (
        <Notice tone="warning">
          Dual control needs two operators and two admins. The platform has{' '}
          {plural(operators, 'operator')} and {plural(admins, 'admin')}.
        </Notice>
      )}
    </>
  );
}

export function CredentialsToReplace() {
  const { data } = useDualControl();
  if (!data?.enabled || data.toReplace.length === 0) return null;
  return (
    <Panel title="Keys and passwords to replace">
      <Text size="sm">
        Whoever issued these could sign off in their owners’ names. They work until they are
        replaced.
      </Text>
      <DataTable
        label="Keys and passwords to replace"
        rows={data.toReplace}
        pageSize={5}
        empty="None."
        columns={[
          { title: 'Owner', cell: ({ user }) => user },
          {
            title: 'What',
            cell: ({ kind, name }) => (kind === 'key' ? `Key: ${name}` : 'Password'),
          },
          { title: 'Issued by', wide: true, cell: ({ issuedBy }) => issuedBy },
          { title: 'Issued', wide: true, cell: ({ issuedAt }) => <Moment at={issuedAt} /> },
        ]}
      />
    </Panel>
  );
}

function Switch({ enabled }: { enabled: boolean }) {
  const word = enabled ? 'on' : 'off';
  return (
    <FormDialog
      look={enabled ? 'small' : 'quiet'}
      button={`Turn ${word}`}
      title={`Turn dual control ${word}`}
      done={`Dual control is ${word}.`}
      danger={!enabled}
      action={() => api.PUT('/v1/settings/dual-control', { body: { enabled } })}
    >
      <Text size="sm">
        {enabled
          ? 'Changes to live indices, users, committees and webhooks will wait for a second person, and votes will need a signed-in session. Turning it off takes two admins.'
          : 'A second admin must sign this off. One person alone can then make any change.'}
      </Text>
    </FormDialog>
  );
}
