import { Checkbox } from '@mantine/core';
import { api, type User } from '../../api/client.js';
import { useAll } from '../../api/queries.js';
import { ROLES } from '../../api/session.js';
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
} from '../../ui/index.js';
import { PASSWORD_RULE } from '../account.js';

export function UsersTab() {
  const [search] = useFilter('search');
  return (
    <Panel
      flush
      title="Users and entitlements"
      actions={
        <>
          <TextFilter name="search" label="Find a user" />
          <AddUser />
        </>
      }
    >
      <Loaded query={useAll('/v1/users', {})}>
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
                cell: ({ hasPassword }) => (hasPassword ? 'Password' : 'Keys only'),
              },
              {
                title: 'Status',
                wide: true,
                cell: ({ disabled }) => <Status of={disabled ? 'disabled' : 'active'} />,
              },
              { title: '', end: true, cell: (user) => <EditUser user={user} /> },
            ]}
          />
        )}
      </Loaded>
    </Panel>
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
      <Field
        name="password"
        label={user ? 'New password' : 'Password'}
        optional
        {...PASSWORD_RULE}
      />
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
