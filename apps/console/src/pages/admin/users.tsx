import { Checkbox, Group, Text } from '@mantine/core';
import { api, type User } from '../../api/client.js';
import { useAll } from '../../api/queries.js';
import { ROLES, useHasRole } from '../../api/session.js';
import { matches } from '../../format/words.js';
import {
  BoxesField,
  DataTable,
  Field,
  FormDialog,
  type FormValues,
  Loaded,
  Muted,
  Panel,
  Status,
  TextFilter,
  useFilter,
  Warnings,
} from '../../ui/index.js';
import { PASSWORD_RULE } from '../account/fields.js';
import { useDualControl } from '../sign-offs/dual-control.js';
import { LinkDialog, LinkPartDialog } from './user-links.js';

const MAX_WARNINGS = 100;

/** The user behind INDEXDESK_ADMIN_KEY, who is no person to invite. */
const AUTOMATION_EMAIL = 'automation@localhost';

export function UsersTab() {
  const isAdmin = useHasRole('admin');
  const [search] = useFilter('search');
  const query = useAll('/v1/users', {});
  const warnings = (query.data ?? []).flatMap(({ email, warnings }) =>
    warnings.map((warning) => `${email}: ${warning}`),
  );
  return (
    <>
      <Warnings warnings={warnings.slice(0, MAX_WARNINGS)} />
      <Panel
        flush
        title="Users and entitlements"
        actions={
          <>
            <TextFilter name="search" label="Find a user" />
            {isAdmin && <AddUser />}
          </>
        }
      >
        <Loaded query={query}>
          {(users) => (
            <DataTable
              label="Users"
              rows={users.filter(({ name, email }) => matches(search, name, email))}
              keyOf={({ id }) => id}
              empty="No user matches."
              columns={[
                {
                  title: 'User',
                  cell: ({ name, email }) => (
                    <>
                      {name}
                      <Muted>{email}</Muted>
                    </>
                  ),
                },
                { title: 'Roles', cell: ({ roles }) => roles.join(', ') },
                {
                  title: 'Entitled to',
                  wide: true,
                  cell: ({ entitlements }) =>
                    entitlements.includes('*') ? 'Every live index' : entitlements.join(', '),
                },
                {
                  title: 'Sign-in',
                  wide: true,
                  cell: (user) => <SignInMethods user={user} />,
                },
                {
                  title: 'Status',
                  wide: true,
                  cell: ({ disabled }) => <Status of={disabled ? 'disabled' : 'active'} />,
                },
                { title: '', end: true, cell: (user) => isAdmin && <UserActions user={user} /> },
              ]}
            />
          )}
        </Loaded>
      </Panel>
    </>
  );
}

function SignInMethods({ user }: { user: User }) {
  const methods = [
    user.hasPassword && (user.hasOneTimeCodes ? 'Password and code' : 'Password'),
    user.hasSingleSignOn && 'Single sign-on',
  ];
  return (
    <>
      {methods.filter(Boolean).join(', ') || 'Keys only'}
      {user.link && <Muted>Has an unused link</Muted>}
    </>
  );
}

function UserActions({ user }: { user: User }) {
  return (
    <Group gap={6} justify="flex-end">
      {user.link?.inTwoParts && <LinkPartDialog user={user} />}
      {user.hasSingleSignOn && <Unlink user={user} />}
      {!user.disabled && user.email !== AUTOMATION_EMAIL && <LinkDialog user={user} />}
      <EditUser user={user} />
    </Group>
  );
}

function Unlink({ user: { id, email } }: { user: User }) {
  return (
    <FormDialog
      look="row"
      button="Unlink"
      title={`Unlink ${email} from the identity provider`}
      done="The user is unlinked."
      action={() => api.DELETE('/v1/users/{id}/identity', { params: { path: { id } } })}
    >
      <Text size="sm">
        The next account that the provider vouches for with this address becomes this user.
      </Text>
    </FormDialog>
  );
}

function settingsOf(values: FormValues) {
  return {
    name: values.text('name'),
    roles: ROLES.filter((role) => values.all('roles').includes(role)),
    entitlements: values.list('entitlements'),
    password: values.exact('password') || undefined,
  };
}

function UserFields({ user }: { user?: User }) {
  const maySetPassword = !useDualControl().data?.enabled;
  return (
    <>
      <Field name="name" label="Name" defaultValue={user?.name} />
      <BoxesField name="roles" label="Roles" choices={ROLES} ticked={user?.roles} />
      <Field
        name="entitlements"
        label="Entitlements"
        optional
        defaultValue={user?.entitlements.join(', ')}
        description="The ids of the indices that a subscriber may read, or * for all."
      />
      {maySetPassword && (
        <Field
          name="password"
          label={user ? 'New password' : 'Password'}
          optional
          {...PASSWORD_RULE}
          description="At least 12 characters. Leave it empty and send a link, so that only they know it."
        />
      )}
    </>
  );
}

function AddUser() {
  const add = (values: FormValues) =>
    api.POST('/v1/users', { body: { email: values.text('email'), ...settingsOf(values) } });
  return (
    <FormDialog
      look="small"
      button="Add user"
      title="Add a user"
      action={add}
      done="The user is added."
    >
      <Field name="email" label="Email" type="email" />
      <UserFields />
    </FormDialog>
  );
}

function EditUser({ user }: { user: User }) {
  const save = (values: FormValues) =>
    api.PATCH('/v1/users/{id}', {
      params: { path: { id: user.id } },
      body: { ...settingsOf(values), disabled: values.has('disabled') },
    });
  return (
    <FormDialog
      look="row"
      button="Edit"
      title={user.email}
      submit="Save"
      action={save}
      done="The user is saved."
    >
      <UserFields user={user} />
      <Checkbox
        name="disabled"
        label="Disabled: cannot sign in or use a key"
        defaultChecked={user.disabled}
      />
    </FormDialog>
  );
}
