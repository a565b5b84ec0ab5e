import { Anchor } from '@mantine/core';
import { api, type IndexDocument, rawBody } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { url } from '../../format/urls.js';
import {
  ChoiceField,
  DataTable,
  Field,
  FormDialog,
  type FormValues,
  Loaded,
  Moment,
  OnlyFor,
  Panel,
  ReasonField,
  Status,
} from '../../ui/index.js';
import { useIndex } from '../index/context.js';

type Kind = IndexDocument['kind'];

const KINDS: Record<Kind, string> = {
  methodology: 'Methodology',
  'benchmark-statement': 'Benchmark statement',
  'esg-disclosure': 'ESG disclosure',
  other: 'Other',
};

/** The documents of the current index, newest first. */
export function DocumentsPanel() {
  const { id } = useIndex();
  return (
    <Panel flush title="Documents" actions={<Attach id={id} />}>
      <Loaded query={useGet('/v1/indices/{id}/documents', { path: { id } })}>
        {({ items }) => (
          <DataTable
            label="Documents"
            rows={items}
            keyOf={(document) => document.id}
            empty="No document is attached."
            columns={[
              {
                title: 'File',
                words: true,
                cell: (document) => (
                  <Anchor href={url`/v1/indices/${id}/documents/${document.id}`} download>
                    {document.name}
                  </Anchor>
                ),
              },
              { title: 'Kind', cell: ({ kind }) => KINDS[kind] },
              { title: 'Attached', wide: true, cell: (each) => <Moment at={each.attachedAt} /> },
              {
                title: 'Status',
                cell: ({ status }) => (
                  <Status of={status} tone={status === 'current' ? 'good' : 'neutral'} />
                ),
              },
              { title: '', end: true, cell: (each) => <Withdraw id={id} document={each} /> },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}

function Attach({ id }: { id: string }) {
  async function attach(values: FormValues) {
    const file = values.file('file');
    const query = { kind: values.text('kind') as Kind, name: file.name };
    await api.POST('/v1/indices/{id}/documents', {
      params: { path: { id }, query },
      ...rawBody(file),
    });
  }
  return (
    <OnlyFor roles={['operator']}>
      <FormDialog
        button="Attach"
        title={`Attach a document to ${id}`}
        done="The document is attached."
        action={attach}
      >
        <ChoiceField
          name="kind"
          label="Kind"
          description="It supersedes the last of its kind, and subscribers are told."
          data={Object.entries(KINDS).map(([value, label]) => ({ value, label }))}
        />
        <Field name="file" label="File" type="file" />
      </FormDialog>
    </OnlyFor>
  );
}

function Withdraw({ id, document }: { id: string; document: IndexDocument }) {
  if (document.status === 'withdrawn') return null;
  return (
    <OnlyFor roles={['operator']}>
      <FormDialog
        look="row"
        danger
        button="Withdraw"
        title={`Withdraw ${document.name}`}
        done="The document is withdrawn."
        action={(values) =>
          api.POST('/v1/indices/{id}/documents/{document}/withdrawal', {
            params: { path: { id, document: document.id } },
            body: { reason: values.text('reason') },
          })
        }
      >
        <ReasonField />
      </FormDialog>
    </OnlyFor>
  );
}
