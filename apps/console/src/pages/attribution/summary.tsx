import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Attribution, AttributionItem } from '../../api/client.js';
import {
  compareDecimals,
  difference,
  formatDecimal,
  formatPercent,
  magnitude,
  placesOf,
} from '../../format/decimals.js';
import { Figure, Percent, Stats } from '../../ui/index.js';
import { CONTRIBUTION_PLACES, EFFECT_TITLES, EFFECTS } from './effects.js';

const MAX_PLACES = 8;
const POINT_PLACES = 4;

function sentencesOf(attribution: Attribution, places: number): string {
  const { index, from, to, fromLevel, toLevel, items } = attribution;
  const direction = compareDecimals(attribution.return, '0');
  const size = formatPercent(magnitude(attribution.return));
  const move = direction === 0 ? 'did not move' : `${direction > 0 ? 'rose' : 'fell'} ${size}`;
  const holdings = items.filter(({ kind }) => kind === 'holding');
  function extreme(item: AttributionItem | undefined, sign: number, words: string) {
    if (!item || holdings.length < 2 || compareDecimals(item.contribution, '0') !== sign) return '';
    const name = item.name ?? item.symbol.replace(/^index:/, '');
    return ` ${name} ${words} (${formatPercent(item.contribution, CONTRIBUTION_PLACES, true)}).`;
  }
  return (
    `${index} ${move}, from ${formatDecimal(fromLevel, places)} on ${from} ` +
    `to ${formatDecimal(toLevel, places)} on ${to}.` +
    extreme(holdings[0], 1, 'added the most') +
    extreme(holdings.at(-1), -1, 'took away the most')
  );
}

/** The move in a sentence, and then by what caused it. */
export function MoveSummary({ attribution }: { attribution: Attribution }) {
  const { fromLevel, toLevel, effects } = attribution;
  const places = Math.min(placesOf(toLevel), MAX_PLACES);
  const parts = EFFECTS.map((effect): [string, ReactNode] => {
    const value = effects.find(({ name }) => name === effect)?.contribution;
    return [
      EFFECT_TITLES[effect],
      value && <Percent value={value} places={CONTRIBUTION_PLACES} signed />,
    ];
  });
  return (
    <>
      <Text>{sentencesOf(attribution, places)}</Text>
      <Stats
        items={{
          Points: (
            <Figure
              value={difference(fromLevel, toLevel)}
              places={Math.min(places, POINT_PLACES)}
              signed
            />
          ),
          Return: <Percent value={attribution.return} places={CONTRIBUTION_PLACES} signed />,
          ...Object.fromEntries(parts),
        }}
      />
    </>
  );
}
