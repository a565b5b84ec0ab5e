import { Stack, Title } from '@mantine/core';
import { signIn } from '../api/session.js';
import { Field, Form, Muted, Panel } from '../ui/index.js';
import { Brand } from './brand.js';

export function SignIn() {
  return (
    <Stack component="main" maw={392} mx="auto" px="md" pt="16vh">
      <title>Sign in · Indexdesk</title>
      <Brand />
      <Panel>
        <Title order={1}>Sign in</Title>
        <Form
          submit="Sign in"
          action={(values) =>
            signIn({ email: values.text('email'), password: values.exact('password') })
          }
        >
          <Field name="email" label="Email" type="email" autoComplete="username" autoFocus />
          <Field name="password" label="Password" type="password" autoComplete="current-password" />
        </Form>
      </Panel>
      <Muted>
        The first password is printed when Indexdesk first starts. An administrator can set a new
        one.
      </Muted>
    </Stack>
  );
}
