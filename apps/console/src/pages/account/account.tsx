import {
  type MantineColorScheme,
  SegmentedControl,
  SimpleGrid,
  useMantineColorScheme,
} from '@mantine/core';
import { api } from '../../api/client.js';
import { forgetSession, useSession } from '../../api/session.js';
import { Facts, Field, Form, type FormValues, Page, Panel } from '../../ui/index.js';
import { PASSWORD_RULE } from './fields.js';
import { NoticesPanel } from './notices.js';
import { OneTimeCodesPanel } from './one-time-codes.js';
import { OwnKeys } from './own-keys.js';

const SCHEMES: { value: MantineColorScheme; label: string }[] = [
  { value: 'auto', label: 'As the system' },
  { value: 'light', label: 'Light' },
  { value: 'dark', label: 'Dark' },
];

async function changePassword(values: FormValues) {
  await api.PUT('/v1/session/password', {
    body: { current: values.exact('current'), password: values.exact('password') },
  });
  forgetSession();
}

export function AccountPage() {
  const session = useSession().data;
  const hasPassword = session?.credential.kind === 'password';
  const { colorScheme, setColorScheme } = useMantineColorScheme();
  return (
    <Page title="Your account">
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        <Panel title="Details">
          <Facts
            items={{
              Name: session?.name,
              Email: session?.email,
              'Signed in by':
                !hasPassword && `Single sign-on at ${session?.credential.issuedBy ?? ''}`,
              Roles: session?.roles.join(', '),
              Entitlements: session?.entitlements.join(', '),
            }}
          />
          <SegmentedControl
            aria-label="Appearance"
            data={SCHEMES}
            value={colorScheme}
            onChange={setColorScheme}
          />
        </Panel>
        {hasPassword && <PasswordPanel />}
      </SimpleGrid>
      {hasPassword && <OneTimeCodesPanel />}
      <NoticesPanel />
      <OwnKeys />
    </Page>
  );
}

function PasswordPanel() {
  return (
    <Panel title="Password">
      <Form
        submit="Change password"
        action={changePassword}
        done="Your password is changed. Sign in with it."
      >
        <Field
          name="current"
          label="Current password"
          type="password"
          autoComplete="current-password"
        />
        <Field name="password" label="New password" {...PASSWORD_RULE} />
      </Form>
    </Panel>
  );
}
