import { api } from '../../api/client.js';
import { usePages } from '../../api/queries.js';
import { ACTING_STAFF, useSession } from '../../api/session.js';
import {
  Field,
  FormDialog,
  LongField,
  Moment,
  Muted,
  OnlyFor,
  PagedTable,
  Panel,
  ReasonField,
} from '../../ui/index.js';

export function ConflictsTab() {
  const email = useSession().data?.email;
  return (
    <Panel
      flush
      title="Conflicts of interest"
      actions={
        <OnlyFor roles={ACTING_STAFF}>
          <Declare />
        </OnlyFor>
      }
    >
      <PagedTable
        label="Conflicts of interest"
        query={usePages('/v1/conflicts', { query: { limit: 50 } })}
        keyOf={({ id }) => id}
        empty="None has been declared."
        columns={[
          {
            title: 'Interest',
            words: true,
            cell: ({ member, description, endedAt, endReason }) => (
              <>
                <div className="prose">{description}</div>
                <Muted>{member}</Muted>
                {endedAt && (
                  <Muted>
                    Ended <Moment at={endedAt} />: {endReason}
                  </Muted>
                )}
              </>
            ),
          },
          { title: 'Indices', wide: true, cell: ({ indices }) => indices.join(', ') || 'Any' },
          { title: 'Declared', wide: true, cell: ({ declaredAt }) => <Moment at={declaredAt} /> },
          {
            title: '',
            end: true,
            cell: ({ id, member, endedAt }) => member === email && !endedAt && <End id={id} />,
          },
        ]}
      />
    </Panel>
  );
}

function Declare() {
  return (
    <FormDialog
      button="Declare"
      title="Declare a conflict of interest"
      done="Your declaration is recorded."
      action={(values) =>
        api.POST('/v1/conflicts', {
          body: { description: values.text('description'), indices: values.list('indices') },
        })
      }
    >
      <LongField name="description" label="Interest" description="All staff can read it." />
      <Field name="indices" label="Indices" optional description="Empty if it may bear on any." />
    </FormDialog>
  );
}

function End({ id }: { id: number }) {
  return (
    <FormDialog
      look="row"
      button="End"
      title="Record that the conflict has ended"
      submit="Record"
      done="The end is recorded."
      action={(values) =>
        api.POST('/v1/conflicts/{id}/end', {
          params: { path: { id } },
          body: { reason: values.text('reason') },
        })
      }
    >
      <ReasonField />
    </FormDialog>
  );
}
