import { api, type Complaint } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { ACTING_STAFF, useSession } from '../../api/session.js';
import {
  ChoiceField,
  Day,
  Facts,
  Field,
  FormDialog,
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

type Outcome = NonNullable<Complaint['outcome']>;
const OUTCOMES: readonly Outcome[] = ['upheld', 'partly-upheld', 'not-upheld'];

export function ComplaintPage() {
  const id = Number(usePathPart('id'));
  const query = useGet('/v1/complaints/{id}', { path: { id } });
  const { data } = query;
  const email = useSession().data?.email;
  return (
    <Page
      title={data?.subject ?? 'Complaint'}
      parent={{ label: 'Complaints', to: '/audit/complaints' }}
      badge={data && <Status of={data.status} />}
      about={`Complaint ${id}`}
      actions={
        data &&
        data.status !== 'answered' && (
          <OnlyFor roles={ACTING_STAFF}>
            <Assign complaint={data} />
            {data.assignee === email && <Answer id={id} />}
          </OnlyFor>
        )
      }
    >
      <Loaded query={query}>{(complaint) => <Details complaint={complaint} />}</Loaded>
    </Page>
  );
}

const byWhom = (actor: string | null, at: string | null) =>
  at && (
    <>
      {actor}, <Moment at={at} />
    </>
  );

function Details({ complaint }: { complaint: Complaint }) {
  const { index, date, proposalId, assignee, outcome } = complaint;
  return (
    <>
      <Panel title="Complaint">
        <div className="prose">{complaint.text}</div>
        <Facts
          items={{
            From: complaint.complainant,
            Received: <Day date={complaint.receivedOn} />,
            Index: index && <IndexLink id={index} />,
            Day: date && <Day date={date} />,
            Proposal: proposalId && (
              <TextLink to={`/committee/proposals/${proposalId}`}>Proposal {proposalId}</TextLink>
            ),
            Involved: complaint.involved.join(', '),
            Recorded: byWhom(complaint.recordedBy, complaint.recordedAt),
            'Assigned to': byWhom(assignee, complaint.assignedAt),
          }}
        />
      </Panel>
      {outcome && (
        <Panel title="Answer" actions={<Status of={outcome} />}>
          <div className="prose">{complaint.answer}</div>
          <Muted>{byWhom(assignee, complaint.answeredAt)}</Muted>
        </Panel>
      )}
    </>
  );
}

function Assign({ complaint: { id, assignee, involved } }: { complaint: Complaint }) {
  return (
    <FormDialog
      look={assignee ? 'secondary' : 'primary'}
      button={assignee ? 'Reassign' : 'Assign'}
      title="Assign the complaint"
      done="The complaint is assigned."
      action={(values) =>
        api.POST('/v1/complaints/{id}/assignment', {
          params: { path: { id } },
          body: { assignee: values.text('assignee') },
        })
      }
    >
      <Field name="assignee" label="Email" type="email" />
      {involved.length > 0 && <Muted>It cannot go to {involved.join(', ')}.</Muted>}
    </FormDialog>
  );
}

function Answer({ id }: { id: number }) {
  return (
    <FormDialog
      look="primary"
      button="Answer"
      title="Answer the complaint"
      submit="Record the answer"
      size="lg"
      done="The answer is recorded."
      action={(values) =>
        api.POST('/v1/complaints/{id}/answer', {
          params: { path: { id } },
          body: { outcome: values.text('outcome') as Outcome, answer: values.text('answer') },
        })
      }
    >
      <ChoiceField name="outcome" label="Outcome" choices={OUTCOMES} />
      <LongField
        name="answer"
        label="Answer"
        rows={6}
        description="It cannot be changed. Send it to the complainant yourself."
      />
    </FormDialog>
  );
}
