import { SimpleGrid } from '@mantine/core';
import { useState } from 'react';
import { api, dataOf, rawBody, type Reconciliation } from '../../api/client.js';
import { plural } from '../../format/words.js';
import {
  Bps,
  DataTable,
  Day,
  Field,
  Figure,
  Form,
  type FormValues,
  IndexLink,
  LevelLink,
  Notice,
  Panel,
  Status,
} from '../../ui/index.js';

export function ReconcileTab() {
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
              description="With date, index and level. It is not stored."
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

function Breaks({ result }: { result: Reconciliation }) {
  const { agrees, compared, outside, breaks, missing } = result;
  return (
    <>
      <Notice
        tone={agrees ? 'good' : 'warning'}
        title={agrees ? 'The levels agree' : 'The levels do not agree'}
      >
        {plural(compared, 'level')} compared.
        {outside > 0 &&
          ` ${plural(outside, 'level')} of the agent's lay outside the calculated days and indices.`}
      </Notice>
      {breaks.length > 0 && (
        <Panel flush title="Differences">
          <DataTable
            label="Differences"
            rows={breaks}
            empty="None."
            columns={[
              { title: 'Index', cell: ({ index }) => <IndexLink id={index} /> },
              { title: 'Date', cell: ({ index, date }) => <LevelLink index={index} date={date} /> },
              { title: 'Ours', end: true, cell: ({ ours }) => <Figure value={ours} /> },
              { title: 'Theirs', end: true, cell: ({ theirs }) => <Figure value={theirs} /> },
              {
                title: 'Difference',
                end: true,
                cell: ({ differenceBps }) => <Bps value={differenceBps} signed />,
              },
              {
                title: 'Tolerance',
                cell: ({ isOverTolerance }) => (
                  <Status
                    of={isOverTolerance ? 'over' : 'within'}
                    tone={isOverTolerance ? 'bad' : 'neutral'}
                  />
                ),
              },
            ]}
          />
        </Panel>
      )}
      {missing.length > 0 && (
        <Panel flush title="Days on one side only">
          <DataTable
            label="Missing days"
            rows={missing}
            empty="None."
            columns={[
              { title: 'Index', cell: ({ index }) => index },
              { title: 'Date', cell: ({ date }) => <Day date={date} /> },
              { title: 'Missing from', cell: ({ missingFrom }) => missingFrom },
              { title: 'Level', end: true, cell: ({ level }) => <Figure value={level} /> },
            ]}
          />
        </Panel>
      )}
    </>
  );
}
