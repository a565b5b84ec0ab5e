import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { ApiError, AwaitsSignOff } from '../api/client.js';
import { capitalised, plural } from '../format/words.js';
import { TextLink } from './links.js';
import type { Tone } from './status.js';

export function Notice({
  tone = 'info',
  title,
  children,
}: {
  tone?: Tone;
  title?: string;
  children?: ReactNode;
}) {
  return (
    <div className="notice" data-tone={tone} role={tone === 'bad' ? 'alert' : 'status'}>
      {title && <strong>{title}</strong>}
      {children}
    </div>
  );
}

export function Empty({ children }: { children: ReactNode }) {
  return (
    <Text c="dimmed" size="sm" ta="center" px="md" py="xl">
      {children}
    </Text>
  );
}

/** An error in the API's own words, which name the cause and the place. */
export function ErrorNotice({ error }: { error: Error | null }) {
  if (!error) return null;
  if (error instanceof AwaitsSignOff) {
    return (
      <Notice title="Sent for sign-off">
        Nothing has changed yet.{' '}
        <TextLink to={`/sign-offs/${error.signOff}`}>Sign-off {error.signOff}</TextLink> waits for a
        second person.
      </Notice>
    );
  }
  const { faults, total } = error instanceof ApiError ? error : { faults: [], total: 0 };
  // A message may begin with a file's name or a symbol, whose letter case matters.
  const message = /^[a-z]+ /.test(error.message) ? capitalised(error.message) : error.message;
  if (faults.length === 0) return <Notice tone="bad">{message}</Notice>;
  return (
    <Notice tone="bad" title={message.split('\n')[0]}>
      <ul>
        {faults.map(({ place, cause }, at) => (
          <li key={at}>
            {place}: {cause}
          </li>
        ))}
        {total > faults.length && <li>and {total - faults.length} more</li>}
      </ul>
    </Notice>
  );
}

const FOLD_AFTER = 3;

export function Warnings({ warnings }: { warnings: readonly string[] }) {
  if (warnings.length === 0) return null;
  return (
    <Notice tone="warning">
      <details open={warnings.length <= FOLD_AFTER}>
        <summary>{plural(warnings.length, 'warning')}</summary>
        <ul>
          {warnings.map((warning, at) => (
            <li key={at}>{warning}</li>
          ))}
        </ul>
      </details>
    </Notice>
  );
}
