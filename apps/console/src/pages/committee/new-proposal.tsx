import { MultiSelect, SimpleGrid } from '@mantine/core';
import { useState } from 'react';
import { useNavigate } from 'react-router';
import { api, dataOf } from '../../api/client.js';
import { useAll } from '../../api/queries.js';
import {
  ChoiceField,
  Field,
  Form,
  type FormValues,
  Loaded,
  LongField,
  Page,
  Panel,
  useFilterValue,
} from '../../ui/index.js';
import { Preview } from './preview.js';
import { DATE_LABELS, type Kind, TermFields, termsOf } from './terms.js';

export function NewProposalPage() {
  return (
    <Page
      title="Make a proposal"
      parent={{ label: 'Committee', to: '/committee' }}
      about="You see its effect before it goes to the committee. You cannot vote on your own proposal."
    >
      <Loaded query={useAll('/v1/indices', { query: { status: 'live' } })}>
        {(live) => <ProposalForm live={live.map(({ id }) => id)} />}
      </Loaded>
    </Page>
  );
}

function ProposalForm({ live }: { live: string[] }) {
  const navigate = useNavigate();
  const given = useFilterValue('index');
  const [indices, setIndices] = useState(given ? [given] : []);
  const [kind, setKind] = useState<Kind>('extraordinary-event');
  const motionOf = (values: FormValues) => ({ kind, indices, terms: termsOf(values) });
  const preview = async (values: FormValues) => (
    <Preview
      preview={await dataOf(api.POST('/v1/proposals/preview', { body: motionOf(values) }))}
    />
  );
  async function propose(values: FormValues) {
    const words = {
      rationale: values.text('rationale'),
      announcement: values.optional('announcement'),
      noticeWaiver: values.optional('noticeWaiver'),
    };
    const { id } = await dataOf(
      api.POST('/v1/proposals', { body: { ...motionOf(values), ...words } }),
    );
    await navigate(`/committee/proposals/${id}`);
  }
  return (
    <Form
      submit="Put it to the committee"
      preview={preview}
      previewOf={indices.join()}
      action={propose}
      done="The proposal is open."
    >
      <SimpleGrid cols={{ base: 1, md: 2 }}>
        <Panel title="What is proposed">
          <ChoiceField
            name="kind"
            label="Kind"
            choices={Object.keys(DATE_LABELS)}
            value={kind}
            onChange={(event) => setKind(event.currentTarget.value as Kind)}
          />
          <MultiSelect
            label="Indices"
            searchable
            limit={50}
            data={live}
            value={indices}
            onChange={setIndices}
            nothingFoundMessage="No live index matches"
          />
          <Field name="date" label={DATE_LABELS[kind]} type="date" />
          <TermFields key={kind} kind={kind} />
        </Panel>
        <Panel title="Why">
          <LongField
            name="rationale"
            label="Rationale"
            rows={7}
            description="For the committee alone."
            data-prose
          />
          <LongField
            name="announcement"
            label="Announcement"
            optional
            description="What subscribers are told on approval. A summary of the terms if empty."
            data-prose
          />
          <Field
            name="noticeWaiver"
            label="Reason to waive the notice period"
            optional
            data-prose
          />
        </Panel>
      </SimpleGrid>
    </Form>
  );
}
