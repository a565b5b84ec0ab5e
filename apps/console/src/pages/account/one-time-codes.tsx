import { Button, Group, Text } from '@mantine/core';
import { useState } from 'react';
import { api, dataOf } from '../../api/client.js';
import { queryClient, SESSION_KEY, useGet } from '../../api/queries.js';
import { plural } from '../../format/words.js';
import { Dialog, Form, FormDialog, type FormValues, Loaded, Panel } from '../../ui/index.js';
import { CodeSetUp, RecoveryCodes } from './code-set-up.js';
import { CodeField, OwnPasswordField } from './fields.js';

const proofOf = (values: FormValues) => ({
  password: values.exact('password'),
  code: values.text('code'),
});

async function turnOff(values: FormValues) {
  await api.POST('/v1/session/one-time-codes/removal', { body: proofOf(values) });
  // If the role requires codes, the console now asks for new ones.
  await queryClient.invalidateQueries({ queryKey: SESSION_KEY });
}

export function OneTimeCodesPanel() {
  const [isSettingUp, setSettingUp] = useState(false);
  const status = useGet('/v1/session/one-time-codes', {});
  return (
    <Panel title="One-time codes">
      <Loaded query={status}>
        {({ enabled, required, recoveryCodesLeft }) => {
          if (isSettingUp) return <CodeSetUp onDone={() => setSettingUp(false)} />;
          if (enabled) return <Enabled isRequired={required} codesLeft={recoveryCodesLeft} />;
          return (
            <Group justify="space-between">
              <Text size="sm">Off. Your password alone signs you in.</Text>
              <Button size="xs" onClick={() => setSettingUp(true)}>
                Set up
              </Button>
            </Group>
          );
        }}
      </Loaded>
    </Panel>
  );
}

function Enabled({ isRequired, codesLeft }: { isRequired: boolean; codesLeft: number }) {
  const removal = isRequired ? 'Change device' : 'Turn off';
  return (
    <>
      <Text size="sm">
        On{isRequired && ', as your role requires'}. You have {plural(codesLeft, 'recovery code')}{' '}
        left.
      </Text>
      <Group gap="xs">
        <Dialog button="New recovery codes" title="Replace your recovery codes">
          {(close) => <Renewal onDone={close} />}
        </Dialog>
        <FormDialog danger button={removal} title={removal} action={turnOff}>
          <OwnPasswordField />
          <CodeField />
        </FormDialog>
      </Group>
    </>
  );
}

function Renewal({ onDone }: { onDone: () => void }) {
  const [codes, setCodes] = useState<string[]>();
  async function renew(values: FormValues) {
    const body = proofOf(values);
    const answer = await dataOf(api.POST('/v1/session/one-time-codes/recovery-codes', { body }));
    setCodes(answer.recoveryCodes);
  }
  if (codes) return <RecoveryCodes codes={codes} onDone={onDone} />;
  return (
    <Form submit="Replace them" action={renew} onCancel={onDone}>
      <OwnPasswordField />
      <CodeField />
    </Form>
  );
}
