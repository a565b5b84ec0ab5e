import type { ChangedValues, ComparedInput } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import {
  Bps,
  DataTable,
  Figure,
  Loaded,
  Muted,
  Panel,
  Section,
  Stats,
  Tree,
} from '../../ui/index.js';
import { Source } from '../data/source.js';

const textOf = (input: ComparedInput | null) =>
  input ? input.value + (input.carriedFrom ? ` (from ${input.carriedFrom})` : '') : '–';

interface Props {
  id: string;
  date: string;
  from: number;
  to: number;
}

/** What made a version differ from the one before it. */
export function Differences({ id, date, from, to }: Props) {
  const query = useGet('/v1/indices/{id}/levels/{date}/differences', {
    path: { id, date },
    query: { from, to },
  });
  return (
    <Panel title={`From version ${from} to version ${to}`}>
      <Loaded query={query}>
        {({ change, changeBps, inputs, definition, startingState, terms }) => (
          <>
            <Stats
              items={{
                'Change of the level': <Figure value={change} maxPlaces={6} signed />,
                Impact: <Bps value={changeBps} signed />,
                'Inputs changed': inputs.total,
              }}
            />
            <DataTable
              label="Changed inputs"
              rows={inputs.items}
              pageSize={10}
              empty="None of this day's own inputs changed."
              columns={[
                { title: 'Input', words: true, cell: ({ name }) => name },
                { title: 'Before', end: true, cell: ({ before }) => textOf(before) },
                { title: 'After', end: true, cell: ({ after }) => textOf(after) },
                {
                  title: 'Changed by',
                  words: true,
                  cell: ({ changedBy }) => changedBy && <Source source={changedBy} />,
                },
              ]}
            />
            <Changed title="Definition" values={definition} />
            <Changed title="State at the start of the day" values={startingState} />
            <Changed title="Terms" values={terms} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}

function Changed({ title, values: { items, total } }: { title: string; values: ChangedValues }) {
  if (total === 0) return null;
  return (
    <Section title={title}>
      <DataTable
        label={title}
        rows={items}
        pageSize={5}
        empty="None."
        columns={[
          { title: 'Name', cell: ({ name }) => name },
          {
            title: 'Before',
            end: true,
            cell: ({ before }) => <Tree value={before} maxPlaces={8} />,
          },
          { title: 'After', end: true, cell: ({ after }) => <Tree value={after} maxPlaces={8} /> },
        ]}
      />
      {total > items.length && (
        <Muted>
          The first {items.length} of {total}.
        </Muted>
      )}
    </Section>
  );
}
