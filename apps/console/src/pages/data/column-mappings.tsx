import { Button, Group } from '@mantine/core';
import { api, type ColumnMapping } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import {
  ActionButton,
  DataTable,
  Field,
  FormDialog,
  Moment,
  Notice,
  OnlyFor,
  Panel,
} from '../../ui/index.js';
import type { Layout } from './column-picker.js';
import type { ReadOptions } from './read-options.js';

const PATH = '/v1/column-mappings/{name}';

const useMappings = () => useGet('/v1/column-mappings', {}).data?.items ?? [];

const headerOf = ({ columns }: Layout) => [
  ...new Set(columns.map(({ header }) => header).filter(Boolean)),
];

function isFor({ header }: ColumnMapping, layout: Layout): boolean {
  const cells = headerOf(layout);
  return cells.length === header.length && cells.every((cell) => header.includes(cell));
}

/** The options that a mapping keeps. A symbol, an index or a date belongs to one file. */
function layoutOptionsOf({ column, where, dateOrder, decimalMark, sheet, encoding }: ReadOptions) {
  const options = Object.entries({ column, where, dateOrder, decimalMark, sheet, encoding });
  return Object.fromEntries(options.filter(([, value]) => value !== undefined)) as ReadOptions;
}

/** Offers the mappings that were saved for this header. */
export function MappingOffer(props: { layout: Layout; onUse: (options: ReadOptions) => void }) {
  const offered = useMappings().filter((mapping) => isFor(mapping, props.layout));
  if (offered.length === 0) return null;
  return (
    <Notice title="A mapping is saved for this header">
      <Group gap="xs" mt={6}>
        {offered.map((mapping) => (
          <Button
            key={mapping.name}
            size="xs"
            onClick={() => props.onUse(layoutOptionsOf(mapping))}
          >
            Use {mapping.name}
          </Button>
        ))}
      </Group>
    </Notice>
  );
}

export function SaveMappingDialog({ layout, options }: { layout: Layout; options: ReadOptions }) {
  const body = { header: headerOf(layout), ...layoutOptionsOf(options) };
  return (
    <FormDialog
      button="Save the mapping"
      title="Save the column mapping"
      submit="Save"
      done="The mapping is saved."
      action={(values) => api.PUT(PATH, { params: { path: { name: values.text('name') } }, body })}
    >
      <Field
        name="name"
        label="Name"
        description="It is offered when a file has this header again. A mapping of the same name is replaced."
      />
    </FormDialog>
  );
}

export function SavedMappings() {
  const mappings = useMappings();
  if (mappings.length === 0) return null;
  const removal = ({ name }: ColumnMapping) => (
    <OnlyFor roles={['operator']}>
      <ActionButton
        look="row"
        done={`${name} is removed.`}
        action={() => api.DELETE(PATH, { params: { path: { name } } })}
      >
        Remove
      </ActionButton>
    </OnlyFor>
  );
  return (
    <Panel flush title="Saved column mappings">
      <DataTable
        label="Column mappings"
        rows={mappings}
        keyOf={({ name }) => name}
        empty="None."
        columns={[
          { title: 'Name', cell: ({ name }) => name },
          { title: 'Columns', words: true, cell: ({ column }) => column?.join(', ') },
          { title: 'Only rows with', wide: true, cell: ({ where }) => where?.join(', ') },
          { title: 'Saved', wide: true, cell: ({ savedAt }) => <Moment at={savedAt} /> },
          { title: 'By', wide: true, cell: ({ savedBy }) => savedBy },
          { title: '', end: true, cell: removal },
        ]}
      />
    </Panel>
  );
}
