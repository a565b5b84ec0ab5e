import { usePages } from '../../api/queries.js';
import { wordsOf } from '../../format/words.js';
import { Figure, Moment, OnlyFor, PagedTable, Panel, TextLink } from '../../ui/index.js';
import { SavedMappings } from './column-mappings.js';
import { Uploads } from './uploads.js';

export function ImportsTab() {
  return (
    <>
      <OnlyFor roles={['operator']}>
        <Uploads />
      </OnlyFor>
      <Panel flush title="Imported files">
        <PagedTable
          label="Imports"
          query={usePages('/v1/imports', { query: { limit: 50 } })}
          empty="Nothing has been imported yet."
          columns={[
            {
              title: 'File',
              cell: ({ id, name }) => <TextLink to={`/data/imports/${id}`}>{name}</TextLink>,
            },
            { title: 'Kind', wide: true, cell: ({ read }) => wordsOf(read.kind) },
            { title: 'Imported', cell: ({ recordedAt }) => <Moment at={recordedAt} /> },
            { title: 'By', wide: true, cell: ({ actor }) => actor },
            { title: 'Added', end: true, cell: ({ added }) => <Figure value={added} /> },
            {
              title: 'Corrected',
              end: true,
              wide: true,
              cell: ({ corrected }) => <Figure value={corrected} />,
            },
            { title: 'Held', end: true, wide: true, cell: ({ held }) => <Figure value={held} /> },
          ]}
        />
      </Panel>
      <SavedMappings />
    </>
  );
}
