import { SimpleGrid } from '@mantine/core';
import { api } from '../../api/client.js';
import { usePages } from '../../api/queries.js';
import { ACTING_STAFF } from '../../api/session.js';
import {
  Day,
  Field,
  FormDialog,
  type FormValues,
  LongField,
  OnlyFor,
  PagedTable,
  Panel,
  Status,
  TextLink,
} from '../../ui/index.js';

export function ComplaintsTab() {
  return (
    <Panel
      flush
      title="Complaints"
      actions={
        <OnlyFor roles={ACTING_STAFF}>
          <RecordComplaint />
        </OnlyFor>
      }
    >
      <PagedTable
        label="Complaints"
        query={usePages('/v1/complaints', { query: { limit: 50 } })}
        empty="No complaint has been recorded."
        columns={[
          { title: 'Received', wide: true, cell: ({ receivedOn }) => <Day date={receivedOn} /> },
          {
            title: 'Subject',
            words: true,
            cell: ({ id, subject }) => (
              <TextLink to={`/audit/complaints/${id}`}>{subject}</TextLink>
            ),
          },
          { title: 'From', wide: true, cell: ({ complainant }) => complainant },
          { title: 'Assigned to', wide: true, cell: ({ assignee }) => assignee },
          { title: 'Status', cell: ({ status, outcome }) => <Status of={outcome ?? status} /> },
        ]}
      />
    </Panel>
  );
}

function record(values: FormValues) {
  const body = {
    complainant: values.text('complainant'),
    subject: values.text('subject'),
    text: values.text('text'),
    receivedOn: values.optional('receivedOn'),
    index: values.optional('index'),
    date: values.optional('date'),
    proposalId: values.optional('proposalId') ? Number(values.text('proposalId')) : undefined,
    involved: values.list('involved'),
  };
  return api.POST('/v1/complaints', { body });
}

function RecordComplaint() {
  return (
    <FormDialog
      button="Record a complaint"
      title="Record a complaint"
      submit="Record"
      size="lg"
      done="The complaint is recorded."
      action={record}
    >
      <SimpleGrid cols={{ base: 1, sm: 2 }}>
        <Field name="complainant" label="From" />
        <Field name="receivedOn" label="Received on" type="date" optional />
      </SimpleGrid>
      <Field name="subject" label="Subject" />
      <LongField name="text" label="Complaint" rows={5} />
      <SimpleGrid cols={{ base: 1, sm: 3 }}>
        <Field name="index" label="Index" optional />
        <Field name="date" label="Its day" type="date" optional />
        <Field name="proposalId" label="Proposal" type="number" min={1} optional />
      </SimpleGrid>
      <Field
        name="involved"
        label="Also involved"
        optional
        description="Email addresses. Those whom the records of the index, day or proposal show are added."
      />
    </FormDialog>
  );
}
