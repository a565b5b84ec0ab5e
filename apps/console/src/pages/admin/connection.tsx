import { Button, Group, SimpleGrid } from '@mantine/core';
import { useMutation } from '@tanstack/react-query';
import { useRef } from 'react';
import { capitalised } from '../../format/words.js';
import { FormValues } from '../../ui/form-values.js';
import { ErrorNotice, Field, LongField, Notice } from '../../ui/index.js';

export const CONNECTION_LABELS = { folder: 'Folder', sftp: 'SFTP server', s3: 'S3 bucket' };

type Setting = 'path' | 'host' | 'username' | 'hostKey' | 'endpoint' | 'region' | 'bucket';

/** What the API shows of a source's or a destination's connection. */
export type SavedConnection = Partial<Record<Setting, string>> & { type: string; port?: number };

/** Where it is, in one line. */
export function addressOf(connection: SavedConnection): string {
  const { type, path = '', username, host, bucket } = connection;
  if (type === 'sftp') return `${username}@${host}:${path}`;
  return type === 's3' ? `s3://${bucket}/${path}` : path;
}

/** The properties of a request that `ConnectionFields` holds. An empty credential is left as it is. */
export function connectionOf(values: FormValues) {
  const shown = (name: Setting) => (values.has(name) ? values.text(name) : undefined);
  const port = values.optional('port');
  return {
    path: shown('path'),
    host: values.optional('host'),
    port: port === undefined ? undefined : Number(port),
    username: values.optional('username'),
    hostKey: values.optional('hostKey'),
    password: values.exact('password') || undefined,
    privateKey: values.optional('privateKey'),
    passphrase: values.exact('passphrase') || undefined,
    endpoint: shown('endpoint'),
    region: shown('region'),
    bucket: values.optional('bucket'),
    accessKeyId: values.optional('accessKeyId'),
    secretAccessKey: values.optional('secretAccessKey'),
  };
}

interface Saved {
  saved?: SavedConnection | undefined;
}

/** The fields of a folder, an SFTP server or an S3 bucket. Any other type has none. */
export function ConnectionFields({ type, saved }: Saved & { type: string }) {
  if (type === 'sftp') return <SftpFields saved={saved} />;
  if (type === 's3') return <S3Fields saved={saved} />;
  if (type !== 'folder') return null;
  return (
    <Field
      name="path"
      label="Folder"
      description="Inside the server's exchange folder, INDEXDESK_EXCHANGE_DIR."
      defaultValue={saved?.path}
    />
  );
}

/** A credential is never read back, so its field is empty also when one is stored. */
export function CredentialField({ name, label, saved }: Saved & { name: string; label: string }) {
  return (
    <Field
      name={name}
      label={label}
      optional
      type="password"
      autoComplete="new-password"
      placeholder={saved && 'Unchanged if empty'}
    />
  );
}

function SftpFields({ saved }: Saved) {
  return (
    <>
      <SimpleGrid cols={2} spacing="sm">
        <Field name="host" label="Host" defaultValue={saved?.host} />
        <Field name="port" label="Port" type="number" defaultValue={saved?.port ?? 22} />
        <Field name="username" label="User" defaultValue={saved?.username} />
        <Field name="path" label="Folder" optional defaultValue={saved?.path} />
        <CredentialField name="password" label="Password" saved={saved} />
        <CredentialField name="passphrase" label="Passphrase of the key" saved={saved} />
      </SimpleGrid>
      <LongField
        name="privateKey"
        label="Private key"
        optional
        rows={2}
        spellCheck={false}
        placeholder={saved ? 'Unchanged if empty' : 'In place of a password'}
      />
      <Field
        name="hostKey"
        label="Host key"
        description="The server's public key or its fingerprint. Test the connection to see it."
        placeholder="SHA256:…"
        defaultValue={saved?.hostKey}
      />
    </>
  );
}

function S3Fields({ saved }: Saved) {
  return (
    <SimpleGrid cols={2} spacing="sm">
      <Field name="bucket" label="Bucket" defaultValue={saved?.bucket} />
      <Field name="path" label="Folder" optional defaultValue={saved?.path} />
      <Field
        name="region"
        label="Region"
        optional
        placeholder="us-east-1"
        defaultValue={saved?.region}
      />
      <Field
        name="endpoint"
        label="Endpoint"
        optional
        placeholder="Amazon's if empty"
        defaultValue={saved?.endpoint}
      />
      <CredentialField name="accessKeyId" label="Access key ID" saved={saved} />
      <CredentialField name="secretAccessKey" label="Secret access key" saved={saved} />
    </SimpleGrid>
  );
}

interface TestResult {
  ok: boolean;
  message: string;
  hostKey: string | null;
}

/** Tests what its form holds, saved or not. It offers to pin the key that an SFTP server showed. */
export function TestConnection({ test }: { test: (values: FormValues) => Promise<TestResult> }) {
  const button = useRef<HTMLButtonElement>(null);
  const formOf = () => button.current?.form ?? undefined;
  const trial = useMutation({ mutationFn: () => test(new FormValues(new FormData(formOf()))) });
  const offered = trial.data?.hostKey;

  function pin(hostKey: string) {
    const input = formOf()?.elements.namedItem('hostKey');
    if (input instanceof HTMLInputElement) input.value = hostKey;
    trial.mutate();
  }

  return (
    <>
      <Group gap="xs">
        <Button
          ref={button}
          variant="default"
          size="xs"
          loading={trial.isPending}
          onClick={() => trial.mutate()}
        >
          Test the connection
        </Button>
        {offered && (
          <Button variant="default" size="xs" onClick={() => pin(offered)}>
            Pin this key
          </Button>
        )}
      </Group>
      {trial.data && (
        <Notice tone={trial.data.ok ? 'good' : offered ? 'warning' : 'bad'}>
          {capitalised(trial.data.message)}
        </Notice>
      )}
      <ErrorNotice error={trial.error} />
    </>
  );
}
