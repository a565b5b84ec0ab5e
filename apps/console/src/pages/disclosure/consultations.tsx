import { api } from '../../api/client.js';
import { usePages } from '../../api/queries.js';
import { url } from '../../format/urls.js';
import {
  Day,
  Field,
  FormDialog,
  OnlyFor,
  PagedTable,
  Panel,
  Status,
  TextLink,
} from '../../ui/index.js';
import { AnnouncementFields, announcementOf } from './announcements.js';

/** Those of one index, or of all. */
export function ConsultationsPanel({ index }: { index?: string }) {
  return (
    <Panel flush title="Consultations" actions={<OpenConsultation index={index} />}>
      <PagedTable
        label="Consultations"
        query={usePages('/v1/consultations', { query: { index } })}
        empty="There has been no consultation."
        columns={[
          {
            title: 'Subject',
            words: true,
            cell: ({ id, subject }) => (
              <TextLink to={url`/consultations/${id}`}>{subject}</TextLink>
            ),
          },
          !index && { title: 'Indices', wide: true, cell: ({ indices }) => indices.join(', ') },
          { title: 'Closing date', cell: ({ closesOn }) => <Day date={closesOn} /> },
          { title: 'Status', cell: ({ status }) => <Status of={status} /> },
        ]}
      />
    </Panel>
  );
}

function OpenConsultation({ index }: { index?: string }) {
  return (
    <OnlyFor roles={['operator', 'committee']}>
      <FormDialog
        button="Open a consultation"
        title="Open a consultation"
        submit="Publish"
        size="lg"
        done="The consultation is open."
        action={(values) =>
          api.POST('/v1/consultations', {
            body: { ...announcementOf(values), closesOn: values.text('closesOn') },
          })
        }
      >
        <AnnouncementFields index={index} />
        <Field name="closesOn" label="Last day for replies" type="date" />
      </FormDialog>
    </OnlyFor>
  );
}
