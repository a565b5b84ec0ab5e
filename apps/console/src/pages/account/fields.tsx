import { Field } from '../../ui/index.js';

export const PASSWORD_RULE = {
  type: 'password',
  autoComplete: 'new-password',
  minLength: 12,
  description: 'At least 12 characters.',
};

export function OwnPasswordField() {
  return (
    <Field name="password" label="Your password" type="password" autoComplete="current-password" />
  );
}

export function CodeField({ autoFocus }: { autoFocus?: boolean }) {
  return (
    <Field
      name="code"
      label="One-time code"
      description="From your authenticator app, or a recovery code."
      autoComplete="one-time-code"
      autoFocus={autoFocus}
    />
  );
}
