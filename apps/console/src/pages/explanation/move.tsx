import './move.css';
import { Text } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import type { Equation, Explanation } from '../../api/client.js';
import { useGet } from '../../api/queries.js';
import { wordsOf } from '../../format/words.js';
import { Figure, Loaded, Panel, SegmentFilter, useFilterValue } from '../../ui/index.js';
import { ContributionsPanel } from '../attribution/contributions.js';
import { MoveSummary } from '../attribution/summary.js';

const ROUNDED_PLACES = 8;

/** The places to which the page rounds terms, unless every digit is asked for. */
export function useTermPlaces(): number | undefined {
  return useFilterValue('digits') ? undefined : ROUNDED_PLACES;
}

/** What moved one version of a level, and the engine's formula with the day's numbers in it. */
export function Move({ explanation }: { explanation: Explanation }) {
  const { index: id, date, version, continuesFrom } = explanation;
  const query = useGet('/v1/indices/{id}/levels/{date}/move', {
    path: { id, date },
    query: { version },
  });
  const noMove = continuesFrom
    ? 'The level before was zero, so there is no return.'
    : 'This is the first day, so there is no move.';
  const precisions = { '': 'Rounded', all: 'Every digit' };
  return (
    <Loaded query={query}>
      {({ attribution, formula }) => (
        <>
          <Panel title="Why it moved">
            {attribution ? <MoveSummary attribution={attribution} /> : <Text>{noMove}</Text>}
          </Panel>
          {attribution && <ContributionsPanel attribution={attribution} />}
          {formula.length > 0 && (
            <Panel
              title="Formula"
              actions={<SegmentFilter name="digits" label="Precision" choices={precisions} />}
            >
              {formula.map((equation) => (
                <WorkedEquation key={equation.name} equation={equation} />
              ))}
            </Panel>
          )}
        </>
      )}
    </Loaded>
  );
}

/** In words, then in numbers, then its result. */
function WorkedEquation({ equation: { name, value, parts } }: { equation: Equation }) {
  const maxPlaces = useTermPlaces();
  const written = (show: (quantity: { name: string; value: string }) => ReactNode) =>
    parts.map((part, at) => (
      <Fragment key={at}>{typeof part === 'string' ? part : show(part)}</Fragment>
    ));
  const numberOf = (term: { value: string }) => {
    const figure = <Figure value={term.value} maxPlaces={maxPlaces} />;
    return term.value.startsWith('-') ? <>({figure})</> : figure;
  };
  return (
    <dl className="equation">
      <dt>{wordsOf(name)}</dt>
      <dd>= {written((term) => wordsOf(term.name).toLowerCase())}</dd>
      {parts.length > 1 && <dd>= {written(numberOf)}</dd>}
      <dd>
        ={' '}
        <strong>
          <Figure value={value} maxPlaces={maxPlaces} />
        </strong>
      </dd>
    </dl>
  );
}
