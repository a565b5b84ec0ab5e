import { Group, Text } from '@mantine/core';
import { useState } from 'react';
import { api, dataOf, type SignOff } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { useSession } from '../../api/session.js';
import { wordsOf } from '../../format/words.js';
import {
  Facts,
  FormDialog,
  type FormValues,
  IndexLink,
  Loaded,
  LongField,
  Moment,
  Notice,
  Page,
  Panel,
  Status,
  usePathPart,
} from '../../ui/index.js';
import { Secret } from '../admin/secret.js';
import { VouchedLink } from '../admin/user-links.js';
import { Document, Preview } from './preview.js';
import { signersOf, textOf } from './words.js';

const REFRESH_MS = 5000;

/** The members of an approved request's answer that are shown only once, with their titles. */
const SHOWN_ONCE = { secret: 'The secret', key: 'The key' };

export function SignOffPage() {
  const id = usePathPart('id');
  return <SignOffOf key={id} id={Number(id)} />;
}

function SignOffOf({ id }: { id: number }) {
  const [result, setResult] = useState<unknown>();
  const query = useGet(
    '/v1/sign-offs/{id}',
    { path: { id } },
    { refreshMs: ({ status }) => status === 'open' && REFRESH_MS },
  );
  const { data } = query;
  return (
    <Page
      title={`Sign-off ${id}`}
      parent={{ label: 'Sign-offs', to: '/sign-offs' }}
      badge={data && <Status of={data.status} />}
      about={data?.summary}
      actions={data?.status === 'open' && <Decisions signOff={data} onResult={setResult} />}
    >
      <ShownOnce result={result} />
      <VouchedLink result={result} />
      <Loaded query={query}>{(signOff) => <Details signOff={signOff} />}</Loaded>
    </Page>
  );
}

function ShownOnce({ result }: { result: unknown }) {
  const members = new Map(Object.entries(result ?? {}));
  return Object.entries(SHOWN_ONCE).map(([name, title]) => {
    const secret: unknown = members.get(name);
    return typeof secret === 'string' && <Secret key={name} title={title} secret={secret} />;
  });
}

function Details({ signOff }: { signOff: SignOff }) {
  const { status, maker, openedAt, closedBy, closedAt, comment, credential } = signOff;
  const { indices, holdsDays, request, revision } = signOff;
  const isOpen = status === 'open';
  const body = request?.body as Record<string, unknown> | undefined;
  return (
    <>
      {isOpen && revision > 1 && (
        <Notice tone="warning" title="Its effect has changed since it was asked for">
          The preview below is the new one. Read it before you decide.
        </Notice>
      )}
      <Panel>
        <Facts
          items={{
            'Asked by': <By who={maker} at={openedAt} />,
            Reason: textOf(request?.reason ?? body?.reason),
            'Waits for': isOpen && signersOf(signOff),
            [`${wordsOf(status)} by`]: closedBy && <By who={closedBy} at={closedAt} />,
            'Signed with':
              credential &&
              credential.issuedBy !== closedBy &&
              `A ${credential.kind} issued by ${credential.issuedBy}`,
            Comment: comment,
            [isOpen && holdsDays ? 'Holds back' : 'Bears on']: indices.length > 0 && (
              <Group gap="0 1rem">
                {indices.map(({ index, from }) => (
                  <span key={index}>
                    <IndexLink id={index} /> {from && `from ${from}`}
                  </span>
                ))}
              </Group>
            ),
          }}
        />
      </Panel>
      <Preview signOff={signOff} />
      {signOff.role === 'admin' && body && Object.keys(body).length > 0 && (
        <Panel title="As it was asked">
          <Document value={body} />
        </Panel>
      )}
    </>
  );
}

function By({ who, at }: { who: string; at: string | null }) {
  return (
    <>
      {who}, <Moment at={at} />
    </>
  );
}

interface DecisionsProps {
  signOff: SignOff;
  onResult: (result: unknown) => void;
}

function Decisions({ signOff: { id, maker, role, revision }, onResult }: DecisionsProps) {
  const session = useSession().data;
  // A decision is for the preview that was on the page when its dialog opened.
  const [revisionRead, setRevisionRead] = useState(revision);
  const params = { path: { id } };
  const comment = <LongField name="comment" label="Comment" optional rows={2} />;
  if (session?.email === maker) {
    return (
      <FormDialog
        look="secondary"
        button="Withdraw"
        title={`Withdraw sign-off ${id}`}
        done="It is withdrawn."
        action={(values) =>
          api.POST('/v1/sign-offs/{id}/withdrawal', {
            params,
            body: { comment: values.optional('comment') },
          })
        }
      >
        {comment}
      </FormDialog>
    );
  }
  if (!session?.roles.includes(role)) return null;
  const decide = (decision: 'approve' | 'reject') => async (values: FormValues) => {
    const body = { decision, comment: values.optional('comment'), revision: revisionRead };
    onResult((await dataOf(api.POST('/v1/sign-offs/{id}/decision', { params, body }))).result);
  };
  const onOpen = () => setRevisionRead(revision);
  return (
    <>
      <FormDialog
        look="secondary"
        button="Reject"
        title={`Reject sign-off ${id}`}
        done="It is rejected, and nothing has changed."
        danger
        onOpen={onOpen}
        action={decide('reject')}
      >
        {comment}
      </FormDialog>
      <FormDialog
        look="primary"
        button="Approve"
        title={`Approve sign-off ${id}`}
        done="It is approved, and the change is made."
        onOpen={onOpen}
        action={decide('approve')}
      >
        <Text size="sm">The change is made at once, in the name of {maker}.</Text>
        {comment}
      </FormDialog>
    </>
  );
}
