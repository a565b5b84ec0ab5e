import { api, type Committee } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import {
  DataTable,
  Field,
  FormDialog,
  type FormValues,
  Loaded,
  LongField,
  Muted,
  OnlyFor,
  Panel,
  Status,
} from '../../ui/index.js';

export function CommitteesTab() {
  return (
    <Panel flush title="Committees" actions={<EditCommittee />}>
      <Loaded query={useGet('/v1/committees', {})}>
        {({ items }) => (
          <DataTable
            label="Committees"
            rows={items}
            keyOf={({ id }) => id}
            empty="There is no committee."
            columns={[
              {
                title: 'Committee',
                cell: ({ id, name }) => (
                  <>
                    {name}
                    <Muted>{id}</Muted>
                  </>
                ),
              },
              {
                title: 'Voters',
                cell: ({ voters, quorum }) => (
                  <>
                    {voters.join(', ')}{' '}
                    {voters.length < quorum && <Status of="missing">Fewer than the quorum</Status>}
                  </>
                ),
              },
              { title: 'Quorum', end: true, cell: ({ quorum }) => quorum },
              {
                title: 'Governs',
                wide: true,
                cell: ({ id, indices }) =>
                  id === 'default' ? 'Every index that no other governs' : indices.join(', '),
              },
              {
                title: '',
                end: true,
                cell: (committee) => <EditCommittee committee={committee} />,
              },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}

function EditCommittee({ committee }: { committee?: Committee }) {
  const save = (values: FormValues) =>
    api.PUT('/v1/committees/{id}', {
      params: { path: { id: committee?.id ?? values.text('id') } },
      body: {
        name: values.text('name'),
        quorum: Number(values.text('quorum')),
        members: values.list('members'),
        indices: values.list('indices'),
      },
    });
  const opener = committee
    ? ({ look: 'row', button: 'Edit', title: committee.name } as const)
    : ({ look: 'small', button: 'Add committee', title: 'Add a committee' } as const);
  return (
    <OnlyFor roles={['admin']}>
      <FormDialog {...opener} submit="Save" action={save} done="The committee is saved.">
        {!committee && (
          <Field name="id" label="Id" description="Lower-case letters, digits and dashes." />
        )}
        <Field name="name" label="Name" defaultValue={committee?.name} />
        <Field
          name="quorum"
          label="Quorum"
          type="number"
          min={1}
          defaultValue={committee?.quorum ?? 2}
          description="The number of like votes that decides. Open proposals keep theirs."
        />
        <LongField
          name="members"
          label="Members"
          optional
          defaultValue={committee?.members.join('\n')}
          description="Email addresses. With none, everyone who has the committee role."
        />
        <LongField
          name="indices"
          label="Indices"
          optional
          defaultValue={committee?.indices.join(', ')}
          description="The ids of those that it governs."
        />
      </FormDialog>
    </OnlyFor>
  );
}
