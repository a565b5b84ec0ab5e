import { Checkbox, Stack, Text } from '@mantine/core';
import { useState } from 'react';
import { api, dataOf, type IssuedLink, type LinkPart, type User } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { useSession } from '../../api/session.js';
import { capitalised } from '../../format/words.js';
import { Dialog, Form, type FormValues, Moment, Notice, TextLink } from '../../ui/index.js';
import { Secret } from './secret.js';

/** The API gives only a path if it does not know its public address. */
const absolute = (url: string) => new URL(url, location.origin).href;

export function LinkDialog({ user }: { user: User }) {
  const [button, title] = user.hasPassword
    ? ['Reset password', `Reset the password of ${user.email}`]
    : ['Invite', `Invite ${user.email}`];
  return (
    <Dialog look="row" button={button} title={title}>
      {(close) => <LinkForm user={user} close={close} />}
    </Dialog>
  );
}

function LinkForm({ user, close }: { user: User; close: () => void }) {
  const isMailed = useGet('/v1/settings/security', {}).data?.mailsLinks;
  const [link, setLink] = useState<IssuedLink>();
  async function issue(values: FormValues) {
    const body = { copy: values.has('copy'), removesCodes: values.has('removesCodes') };
    const params = { path: { id: user.id } };
    setLink(await dataOf(api.POST('/v1/users/{id}/links', { params, body })));
  }
  if (link) return <Issued link={link} />;
  return (
    <Form submit="Make the link" action={issue} onCancel={close}>
      <Text size="sm">
        A one-time link lets them choose their own password. It replaces any earlier link.{' '}
        {isMailed ? 'It is mailed to them.' : 'The platform cannot mail it, so you pass it on.'}
      </Text>
      {isMailed && <Checkbox name="copy" label="Do not mail it: I will pass it on" />}
      {user.hasOneTimeCodes && (
        <Checkbox
          name="removesCodes"
          label="They have lost their device: remove their one-time codes"
        />
      )}
    </Form>
  );
}

const isIssuedLink = (result: unknown): result is IssuedLink =>
  typeof result === 'object' && result !== null && 'inTwoParts' in result;

/** What became of a link, if that is what an approved sign-off has made. */
export function VouchedLink({ result }: { result: unknown }) {
  return isIssuedLink(result) && <Issued link={result} />;
}

function Issued({ link }: { link: IssuedLink }) {
  const { email, url, mailError, expiresAt } = link;
  if (link.inTwoParts) {
    return (
      <Notice title="The link is in two parts">
        Under <TextLink to="/admin/users">Users</TextLink>, the admin who asked gets the link and
        you get its code. Each of you gives your part to {email}.
      </Notice>
    );
  }
  if (mailError) {
    return (
      <Notice tone="bad" title="The link was not mailed">
        {capitalised(mailError)}. Make another, and pass it on yourself.
      </Notice>
    );
  }
  return (
    <Stack gap="sm">
      {url ? (
        <Secret title={`The link for ${email}`} secret={absolute(url)} />
      ) : (
        <Notice tone="good">The link is mailed to {email}.</Notice>
      )}
      <Text size="sm">
        It works once, until <Moment at={expiresAt} />.
      </Text>
    </Stack>
  );
}

/** Under dual control, the admin who asked for a link gets its address, and another gets its code. */
export function LinkPartDialog({ user }: { user: User }) {
  const isIssuer = useSession().data?.email === user.link?.issuedBy;
  const button = isIssuer ? 'Get the link' : 'Get the code';
  const [part, setPart] = useState<LinkPart>();
  async function collect() {
    const params = { path: { id: user.id } };
    setPart(await dataOf(api.POST('/v1/users/{id}/links/part', { params })));
  }
  return (
    <Dialog look="row" button={button} title={user.email} onOpen={() => setPart(undefined)}>
      {(close) => (
        <Stack gap="sm">
          <Text size="sm">
            They need the link from {isIssuer ? 'you' : user.link?.issuedBy} and the code from{' '}
            {isIssuer ? 'another admin' : 'you'}. Give your part straight to them, never to the
            other admin. Getting it again replaces it.
          </Text>
          {part ? (
            <Secret title="Your part" secret={part.code ?? absolute(part.url ?? '')} />
          ) : (
            <Form submit={button} action={collect} onCancel={close} />
          )}
        </Stack>
      )}
    </Dialog>
  );
}
