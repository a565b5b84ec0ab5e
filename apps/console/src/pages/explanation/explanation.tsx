import { SimpleGrid } from '@mantine/core';
import type { Explanation } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { url } from '../../format/urls.js';
import { wordsOf } from '../../format/words.js';
import {
  DataTable,
  DownloadButton,
  Empty,
  Facts,
  Figure,
  LevelLink,
  Loaded,
  Moment,
  Notice,
  Page,
  Panel,
  TextLink,
  Tree,
  useFilterValue,
  usePathPart,
  Warnings,
} from '../../ui/index.js';
import { HoldingsTable } from '../index/holdings-table.js';
import { LevelFlags } from '../index/levels.js';
import { Differences } from './differences.js';
import { Inputs } from './inputs.js';
import { Move, useTermPlaces } from './move.js';
import { Versions } from './versions.js';

export function ExplanationPage() {
  const id = usePathPart('id');
  const date = usePathPart('date');
  const version = useFilterValue('version');
  const query = useGet('/v1/indices/{id}/levels/{date}/explain', {
    path: { id, date },
    query: { version: version ? Number(version) : undefined },
  });
  return (
    <Page
      title={`${id} on ${query.data?.date ?? date}`}
      parent={{ label: id, to: url`/indices/${id}` }}
      badge={query.data && <LevelFlags level={query.data} />}
      actions={
        query.data && (
          <DownloadButton
            href={url`/v1/indices/${id}/levels/${query.data.date}/evidence.zip?version=${query.data.version}`}
          >
            Evidence pack
          </DownloadButton>
        )
      }
      about="Worked out again from the inputs that the level was calculated with."
    >
      <Loaded query={query}>{(explanation) => <Explained explanation={explanation} />}</Loaded>
    </Page>
  );
}

function Explained({ explanation }: { explanation: Explanation }) {
  const { terms, holdings, changes, versions, version } = explanation;
  const maxPlaces = useTermPlaces();
  // A withdrawal takes a version's number and is not listed. The first is compared with the next.
  const earlier = versions.filter((each) => each.version < version);
  const [from, to] = versions.slice(Math.max(0, earlier.length - 1));
  return (
    <>
      {versions.some((each) => each.version > version) && (
        <Notice tone="warning">This version has been replaced by a restatement.</Notice>
      )}
      <Warnings warnings={explanation.warnings} />
      <Move explanation={explanation} />
      <SimpleGrid cols={{ base: 1, lg: 2 }}>
        <Result explanation={explanation} />
        <Versions explanation={explanation} />
      </SimpleGrid>
      {from && to && (
        <Differences
          id={explanation.index}
          date={explanation.date}
          from={from.version}
          to={to.version}
        />
      )}
      <Panel title="All terms">
        {Object.keys(terms).length > 0 ? (
          <Tree value={terms} maxPlaces={maxPlaces} />
        ) : (
          <Empty>This day has no terms.</Empty>
        )}
      </Panel>
      {holdings.length > 0 && (
        <Panel flush title="Holdings">
          <HoldingsTable label="Holdings" holdings={holdings} />
        </Panel>
      )}
      {changes.length > 0 && (
        <Panel flush title="Changes on the day">
          <DataTable
            label="Changes"
            rows={changes}
            pageSize={20}
            empty="None."
            columns={[
              {
                title: 'Of',
                cell: (change) => (change.kind === 'divisor' ? 'The divisor' : change.symbol),
              },
              { title: 'Cause', cell: ({ cause }) => cause },
              {
                title: 'New divisor or units',
                end: true,
                cell: (change) => (
                  <Figure
                    value={change.kind === 'divisor' ? change.divisor : change.units}
                    places={8}
                  />
                ),
              },
            ]}
          />
        </Panel>
      )}
      <Inputs inputs={explanation.inputs} />
    </>
  );
}

function Result({ explanation }: { explanation: Explanation }) {
  const {
    index,
    level,
    unroundedLevel,
    divisor,
    publishedAt,
    calculation,
    continuesFrom: from,
  } = explanation;
  const { definitionVersion } = calculation;
  return (
    <Panel title="Result">
      <Facts
        items={{
          Level: (
            <strong>
              <Figure value={level} />
            </strong>
          ),
          'Before rounding': <Figure value={unroundedLevel} />,
          Divisor: divisor && <Figure value={divisor} />,
          'Continues from': from && (
            <>
              <Figure value={from.level} /> on{' '}
              <LevelLink index={index} date={from.date} version={from.version} />
              {from.chainLink && `, by a ${from.chainLink}`}
            </>
          ),
          Published: <Moment at={publishedAt} />,
          Calculation: `${wordsOf(calculation.kind)}, by ${calculation.actor}`,
          Engine: `${calculation.engine}, version ${calculation.engineVersion}`,
          Definition: (
            <TextLink to={url`/indices/${index}/definition?version=${definitionVersion}`}>
              Version {definitionVersion}
            </TextLink>
          ),
          Data: `Through batch ${calculation.batch}`,
        }}
      />
    </Panel>
  );
}
