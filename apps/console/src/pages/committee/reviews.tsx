import { Box, Group } from '@mantine/core';
import { api } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { capitalised } from '../../format/words.js';
import {
  DataTable,
  Day,
  Dialog,
  Field,
  FormDialog,
  IndexLink,
  Loaded,
  LongField,
  Muted,
  OnlyFor,
  Panel,
  Status,
} from '../../ui/index.js';

export function ReviewsTab() {
  return (
    <Panel flush title="Methodology reviews">
      <Loaded query={useGet('/v1/reviews', {})}>
        {({ items }) => (
          <DataTable
            label="Reviews"
            rows={items}
            keyOf={({ index }) => index}
            empty="No index is live."
            columns={[
              { title: 'Index', cell: ({ index }) => <IndexLink id={index} /> },
              { title: 'Cycle', wide: true, cell: ({ frequency }) => capitalised(frequency) },
              {
                title: 'Last held',
                wide: true,
                cell: ({ lastHeldOn }) => <Day date={lastHeldOn} />,
              },
              {
                title: 'Next',
                cell: ({ dueOn, isDue }) => (
                  <>
                    <Day date={dueOn} /> {isDue && <Status of="due" />}
                  </>
                ),
              },
              {
                title: '',
                end: true,
                cell: ({ index, lastHeldOn }) => (
                  <Group gap={6} justify="flex-end">
                    {lastHeldOn && (
                      <Dialog
                        look="row"
                        size="lg"
                        button="Findings"
                        title={`The reviews of ${index}`}
                      >
                        {() => <Findings id={index} />}
                      </Dialog>
                    )}
                    <OnlyFor roles={['committee']}>
                      <RecordReview id={index} />
                    </OnlyFor>
                  </Group>
                ),
              },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}

function Findings({ id }: { id: string }) {
  return (
    <Loaded query={useGet('/v1/indices/{id}/reviews', { path: { id } })}>
      {({ items }) =>
        items.map((review) => (
          <Box key={review.id} mb="sm" className="prose">
            <Muted>
              {review.heldOn}, recorded by {review.actor}
            </Muted>
            {review.findings}
          </Box>
        ))
      }
    </Loaded>
  );
}

function RecordReview({ id }: { id: string }) {
  return (
    <FormDialog
      look="row"
      button="Record"
      title={`Record a review of ${id}`}
      done="The review is recorded."
      action={(values) =>
        api.POST('/v1/indices/{id}/reviews', {
          params: { path: { id } },
          body: { heldOn: values.optional('heldOn'), findings: values.text('findings') },
        })
      }
    >
      <Field name="heldOn" label="Held on" type="date" optional description="Today if empty." />
      <LongField name="findings" label="Findings" rows={6} />
    </FormDialog>
  );
}
