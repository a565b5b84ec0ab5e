import type { ReactNode } from 'react';
import type { ExplainedInputs } from '../../api/client.js';
import { levelUrl } from '../../format/urls.js';
import { matches, plural, wordsOf } from '../../format/words.js';
import {
  DataTable,
  Day,
  Figure,
  IndexLink,
  Panel,
  Status,
  SymbolLink,
  TextFilter,
  TextLink,
  Tree,
  useFilter,
} from '../../ui/index.js';
import { describeTerms } from '../data/action-fields.js';
import { Source } from '../data/source.js';

interface Row {
  readonly name: string;
  readonly link: ReactNode;
  readonly what: string;
  readonly date: string;
  readonly observedOn?: string;
  readonly value: ReactNode;
  readonly source: ReactNode;
}

/** Every fact that the day read, of whatever kind, as one list with the newest first. */
function rowsOf({
  series,
  indices,
  actions,
  rebalanceFiles,
  intraday,
  attributes = [],
  batches,
}: ExplainedInputs): Row[] {
  function sourceOf(id: number | undefined) {
    const batch = batches.find((each) => each.id === id);
    return batch ? <Source source={batch} /> : 'Derived';
  }
  const observed = series.flatMap(({ field, values }) =>
    values.map(({ symbol, batch, value, isExpertPrice, ...days }) => ({
      ...days,
      name: symbol,
      link: <SymbolLink symbol={symbol} />,
      what: wordsOf(field),
      value: <Figure value={value} />,
      source: isExpertPrice ? 'Set by the committee' : sourceOf(batch),
    })),
  );
  const levels = indices.flatMap(({ index, values }) =>
    values.map(({ value, version, ...days }) => ({
      ...days,
      name: index,
      link: <IndexLink id={index} />,
      what: 'Level',
      value: <Figure value={value} />,
      source: <TextLink to={levelUrl(index, days.observedOn, version)}>Its explanation</TextLink>,
    })),
  );
  const events = actions.map(({ symbol, exDate, batch, ...terms }) => ({
    name: symbol,
    link: <SymbolLink symbol={symbol} />,
    what: wordsOf(terms.type),
    date: exDate,
    value: describeTerms(terms),
    source: sourceOf(batch),
  }));
  const files = rebalanceFiles.map(({ index, date, members, batch }) => ({
    name: index,
    link: <IndexLink id={index} />,
    what: 'Rebalance file',
    date,
    value: plural(members.length, 'member'),
    source: sourceOf(batch),
  }));
  const streams = intraday.map(({ kind, symbol, count, to, batch }) => ({
    name: symbol,
    link: symbol,
    what: wordsOf(kind),
    date: to.slice(0, 10),
    value: plural(count, 'row'),
    source: sourceOf(batch),
  }));
  const properties = attributes.map(({ symbol, attribute, date, value, batch }) => ({
    name: symbol,
    link: <SymbolLink symbol={symbol} />,
    what: wordsOf(attribute),
    date,
    value,
    source: sourceOf(batch),
  }));
  return [...events, ...properties, ...files, ...streams, ...levels, ...observed].sort((a, b) =>
    b.date.localeCompare(a.date),
  );
}

export function Inputs({ inputs }: { inputs: ExplainedInputs }) {
  const [search] = useFilter('input');
  const rows = rowsOf(inputs).filter(({ name }) => matches(search, name));
  return (
    <>
      <Panel flush title="Inputs" actions={<TextFilter name="input" label="Find a symbol" />}>
        <DataTable
          label="Inputs"
          rows={rows}
          pageSize={30}
          empty="No input to show."
          columns={[
            { title: 'Symbol', cell: ({ link }) => link },
            { title: 'Input', cell: ({ what }) => what },
            {
              title: 'Date',
              cell: ({ date, observedOn = date }) => (
                <>
                  <Day date={date} />{' '}
                  {observedOn !== date && <Status of="carried">From {observedOn}</Status>}
                </>
              ),
            },
            { title: 'Value', end: true, cell: ({ value }) => value },
            { title: 'Source', words: true, cell: ({ source }) => source },
          ]}
        />
      </Panel>
      {inputs.rulings.length > 0 && (
        <Panel flush title="Decisions that applied">
          <Tree label="Decisions" value={inputs.rulings} />
        </Panel>
      )}
    </>
  );
}
