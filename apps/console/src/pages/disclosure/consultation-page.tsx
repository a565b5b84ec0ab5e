import { Box, Group } from '@mantine/core';
import { api, type Consultation } from '../../api/client.js';
import { useAll, useGet } from '../../api/queries.js';
import { STAFF, useHasRole } from '../../api/session.js';
import { url } from '../../format/urls.js';
import {
  Facts,
  Field,
  FormDialog,
  type FormValues,
  IndexLink,
  Loaded,
  LongField,
  Moment,
  Muted,
  OnlyFor,
  Page,
  Panel,
  Status,
  TextLink,
  usePathPart,
} from '../../ui/index.js';

export function ConsultationPage() {
  const path = { consultation: Number(usePathPart('id')) };
  const query = useGet('/v1/consultations/{consultation}', { path });
  const { data } = query;
  return (
    <Page
      title={data?.subject ?? 'Consultation'}
      about="Consultation"
      badge={data && <Status of={data.status} />}
      actions={data && data.status !== 'concluded' && <Conclude consultation={data} />}
    >
      <Loaded query={query}>
        {(consultation) => (
          <>
            <Panel>
              <Facts
                items={{
                  Indices: (
                    <Group gap="xs">
                      {consultation.indices.map((id) => (
                        <IndexLink key={id} id={id} />
                      ))}
                    </Group>
                  ),
                  Opened: <Moment at={consultation.openedAt} />,
                  'Last day for replies': consultation.closesOn,
                }}
              />
              <div className="prose">{consultation.text}</div>
            </Panel>
            <Outcome consultation={consultation} />
            <Replies consultation={consultation} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

interface Props {
  consultation: Consultation;
}

function Outcome({ consultation: { outcome } }: Props) {
  if (!outcome) return null;
  const { text, proposalId, publishedAt } = outcome;
  return (
    <Panel title="Outcome">
      <Box className="prose">
        <Muted>
          <Moment at={publishedAt} />
        </Muted>
        {text}
      </Box>
      {proposalId !== null && (
        <OnlyFor roles={STAFF}>
          <TextLink to={url`/committee/proposals/${proposalId}`}>Proposal {proposalId}</TextLink>
        </OnlyFor>
      )}
    </Panel>
  );
}

function Replies({ consultation: { id, status } }: Props) {
  const path = { consultation: id };
  const isStaff = useHasRole(...STAFF);
  const reply = (values: FormValues) =>
    api.POST('/v1/consultations/{consultation}/replies', {
      params: { path },
      body: { text: values.text('text') },
    });
  const button = status === 'open' && (
    <OnlyFor roles={['subscriber']}>
      <FormDialog
        look="small"
        size="lg"
        button="Reply"
        title="Reply to the consultation"
        submit="Send"
        done="Your reply is on record."
        action={reply}
      >
        <LongField name="text" label="Your reply" rows={8} description="Only staff read it." />
      </FormDialog>
    </OnlyFor>
  );
  return (
    <Panel title={isStaff ? 'Replies' : 'Your replies'} actions={button}>
      <Loaded query={useAll('/v1/consultations/{consultation}/replies', { path })}>
        {(replies) =>
          replies.length === 0 ? (
            <Muted>There is none.</Muted>
          ) : (
            replies.map((each) => (
              <Box key={each.id} className="prose">
                <Muted>
                  {each.author}, <Moment at={each.sentAt} />
                </Muted>
                {each.text}
              </Box>
            ))
          )
        }
      </Loaded>
    </Panel>
  );
}

function Conclude({ consultation: { id, status } }: Props) {
  function conclude(values: FormValues) {
    const proposalId = values.optional('proposalId');
    return api.POST('/v1/consultations/{consultation}/outcome', {
      params: { path: { consultation: id } },
      body: { text: values.text('text'), proposalId: proposalId ? Number(proposalId) : undefined },
    });
  }
  const label = status === 'open' ? 'Call it off' : 'Publish the outcome';
  return (
    <OnlyFor roles={['operator', 'committee']}>
      <FormDialog
        look="secondary"
        size="lg"
        button={label}
        title={label}
        submit="Publish"
        done="The outcome is published."
        action={conclude}
      >
        <LongField name="text" label="Outcome" rows={8} description="What subscribers are told." />
        {status === 'closed' && (
          <Field name="proposalId" label="Number of the proposal" type="number" optional />
        )}
      </FormDialog>
    </OnlyFor>
  );
}
