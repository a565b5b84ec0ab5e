import { useQuery } from '@tanstack/react-query';
import { useLocation, useNavigate } from 'react-router';
import { api, dataOf } from '../../api/client.js';
import { forgetSession } from '../../api/session.js';
import { PASSWORD_RULE } from '../../pages/account/fields.js';
import { ErrorNotice, Field, Form, type FormValues, Loading, TextLink } from '../../ui/index.js';
import { Doorway } from './doorway.js';

/** Where an invitation or a password reset leads. */
export function SetPasswordPage() {
  const token = useLocation().hash.slice(1) || 'none';
  const navigate = useNavigate();
  const { data: link, error } = useQuery({
    queryKey: ['link', token],
    queryFn: () => dataOf(api.POST('/v1/sign-in/link', { body: { token } })),
    gcTime: 0,
  });
  async function save(values: FormValues) {
    const password = values.exact('password');
    if (password !== values.exact('repeated')) throw new Error('The two passwords differ.');
    await api.POST('/v1/sign-in/password', {
      body: { token, password, code: values.optional('code') },
    });
    forgetSession();
    await navigate('/', { replace: true });
  }
  if (link) {
    return (
      <Doorway title={link.kind === 'invitation' ? 'Choose your password' : 'Reset your password'}>
        <Form submit="Set password" action={save} done="Your password is set. Sign in with it.">
          <Field name="email" label="Email" value={link.email} autoComplete="username" readOnly />
          {link.needsCode && (
            <Field name="code" label="Code" description="A second admin gives you this." />
          )}
          <Field name="password" label="New password" {...PASSWORD_RULE} />
          <Field name="repeated" label="Repeat it" type="password" autoComplete="new-password" />
        </Form>
      </Doorway>
    );
  }
  if (!error) return <Loading />;
  return (
    <Doorway title="This link does not work">
      <ErrorNotice error={error} />
      <TextLink to="/">Go to the sign-in</TextLink>
    </Doorway>
  );
}
