import { SimpleGrid } from '@mantine/core';
import { useState } from 'react';
import { api, dataOf, rawBody, type Reconciliation } from '../../api/client.js';
import { usePages } from '../../api/queries.js';
import { ACTING_STAFF } from '../../api/session.js';
import {
  Field,
  Form,
  type FormValues,
  Moment,
  OnlyFor,
  PagedTable,
  Panel,
  Status,
  TextLink,
} from '../../ui/index.js';
import { Breaks } from './reconciliation-page.js';

export function ReconcileTab() {
  return (
    <>
      <OnlyFor roles={ACTING_STAFF}>
        <Comparison />
      </OnlyFor>
      <Kept />
    </>
  );
}

function Comparison() {
  const [result, setResult] = useState<Reconciliation>();
  async function compare(values: FormValues) {
    setResult(undefined);
    const file = values.file('file');
    const query = {
      name: file.name,
      index: values.optional('index'),
      toleranceBps: values.optional('toleranceBps'),
    };
    setResult(
      await dataOf(api.POST('/v1/reconciliations', { params: { query }, ...rawBody(file) })),
    );
  }
  return (
    <>
      <Panel title="Compare with a calculation agent's levels">
        <Form submit="Compare" action={compare}>
          <SimpleGrid cols={{ base: 1, sm: 3 }}>
            <Field
              name="file"
              label="File"
              type="file"
              description="With date, index and level. It is kept."
            />
            <Field
              name="index"
              label="Index"
              optional
              description="For a file with no index column."
            />
            <Field
              name="toleranceBps"
              label="Tolerance in bps"
              optional
              inputMode="decimal"
              description="The largest difference that passes."
            />
          </SimpleGrid>
        </Form>
      </Panel>
      {result && <Breaks result={result} />}
    </>
  );
}

function Kept() {
  return (
    <Panel flush title="Reconciliations">
      <PagedTable
        label="Reconciliations"
        query={usePages('/v1/reconciliations', { query: { limit: 50 } })}
        empty="None has been made."
        columns={[
          { title: 'When', wide: true, cell: ({ reconciledAt }) => <Moment at={reconciledAt} /> },
          {
            title: 'File',
            words: true,
            cell: ({ id, name }) => <TextLink to={`/data/reconciliations/${id}`}>{name}</TextLink>,
          },
          { title: 'By', wide: true, cell: ({ actor }) => actor },
          { title: 'Compared', wide: true, end: true, cell: ({ compared }) => compared },
          { title: 'Breaks', wide: true, end: true, cell: ({ breakCount }) => breakCount },
          {
            title: 'Result',
            cell: ({ agrees }) => (
              <Status of={agrees ? 'agrees' : 'differs'} tone={agrees ? 'good' : 'warning'} />
            ),
          },
        ]}
      />
    </Panel>
  );
}
