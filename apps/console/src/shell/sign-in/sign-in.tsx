import { Divider } from '@mantine/core';
import { useState } from 'react';
import { api, CodeNeeded } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { signIn } from '../../api/session.js';
import { CodeField } from '../../pages/account/fields.js';
import { Field, Form, FormDialog, type FormValues } from '../../ui/index.js';
import { Doorway } from './doorway.js';
import { SingleSignOnButton } from './single-sign-on.js';

const WITHOUT_MAIL =
  'The first password is printed when Indexdesk first starts. If you have lost yours, ask an admin for a link.';

export function SignIn() {
  const options = useGet('/v1/sign-in', {}).data;
  const [needsCode, setNeedsCode] = useState(false);
  async function submit(values: FormValues) {
    const email = values.text('email');
    try {
      await signIn({ email, password: values.exact('password'), code: values.optional('code') });
    } catch (error) {
      if (!(error instanceof CodeNeeded)) throw error;
      setNeedsCode(true);
    }
  }
  return (
    <Doorway title="Sign in" footer={options?.resetByMail ? <Forgotten /> : WITHOUT_MAIL}>
      <Form submit="Sign in" action={submit}>
        <Field name="email" label="Email" type="email" autoComplete="username" autoFocus />
        <Field name="password" label="Password" type="password" autoComplete="current-password" />
        {needsCode && <CodeField autoFocus />}
      </Form>
      {options?.singleSignOn && (
        <>
          <Divider />
          <SingleSignOnButton />
        </>
      )}
    </Doorway>
  );
}

function Forgotten() {
  return (
    <FormDialog
      button="Forgot your password?"
      title="Reset your password"
      submit="Mail me a link"
      done="If that address has a password here, a link is on its way."
      action={(values) =>
        api.POST('/v1/sign-in/link-requests', { body: { email: values.text('email') } })
      }
    >
      <Field name="email" label="Your email address" type="email" data-autofocus />
    </FormDialog>
  );
}
