import { Button, Center, Code, CopyButton, Group, Stack, Text } from '@mantine/core';
import { QRCodeSVG } from 'qrcode.react';
import { useState } from 'react';
import { api, dataOf, type OneTimeCodesSecret } from '../../api/client.js';
import { Field, Form, type FormValues } from '../../ui/index.js';
import { OwnPasswordField } from './fields.js';

/** Three steps: the password, the authenticator, and the recovery codes. */
export function CodeSetUp({ onDone }: { onDone: () => void }) {
  const [secret, setSecret] = useState<OneTimeCodesSecret>();
  const [codes, setCodes] = useState<string[]>();
  async function begin(values: FormValues) {
    const body = { password: values.exact('password') };
    setSecret(await dataOf(api.POST('/v1/session/one-time-codes', { body })));
  }
  async function confirm(values: FormValues) {
    const body = { code: values.text('code') };
    const answer = await dataOf(api.POST('/v1/session/one-time-codes/confirmation', { body }));
    setCodes(answer.recoveryCodes);
  }
  if (codes) return <RecoveryCodes codes={codes} onDone={onDone} />;
  if (!secret) {
    return (
      <Form key="password" submit="Continue" action={begin}>
        <OwnPasswordField />
      </Form>
    );
  }
  return (
    <Form key="code" submit="Turn codes on" action={confirm}>
      <Text size="sm">Scan this with an authenticator app, or type the secret into it.</Text>
      <Center>
        <QRCodeSVG value={secret.uri} size={196} marginSize={4} title="The secret as a QR code" />
      </Center>
      <Code ta="center">{secret.secret}</Code>
      <Field name="code" label="The code that the app shows" autoComplete="one-time-code" />
    </Form>
  );
}

export function RecoveryCodes({ codes, onDone }: { codes: string[]; onDone: () => void }) {
  const text = codes.join('\n');
  return (
    <Stack gap="sm">
      <Text size="sm">
        Keep these recovery codes apart from your device. Each signs you in once if you lose it.
        They are not shown again.
      </Text>
      <Code block>{text}</Code>
      <Group justify="flex-end" gap="xs">
        <CopyButton value={text}>
          {({ copied, copy }) => (
            <Button variant="default" onClick={copy}>
              {copied ? 'Copied' : 'Copy'}
            </Button>
          )}
        </CopyButton>
        <Button onClick={onDone}>I have saved them</Button>
      </Group>
    </Stack>
  );
}
