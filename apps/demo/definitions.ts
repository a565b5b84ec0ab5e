import fs from 'node:fs';
import { readDefinitions, sourceOf } from '#formats';
import { packagePath } from '#platform';
import { INSTRUMENTS, OPTION_ROOT, PREFIX, SPONSOR_FUNDS } from '#simulation';
import { type CalendarDate, isPlainObject, parseDate, required } from '#values';
import type { Timeline } from './timeline.js';

type Document = Record<string, unknown>;
type Moves = Readonly<Record<string, CalendarDate>>;

const DESCRIPTION =
  'Simulated. It follows a public rule book on generated market data, with its dates moved. ' +
  'These are not the levels of any real index, and no provider has endorsed them.';

/** The curve is named by what its symbols begin with. */
const SIMULATED = new Set([
  ...INSTRUMENTS.map(({ symbol }) => symbol),
  OPTION_ROOT,
  `${PREFIX}UST`,
]);

/** The simulated Treasury indices are total returns already. */
const STAND_INS: Readonly<Record<string, string>> = { 'IEF-TR': 'IEF', 'TLT-TR': 'TLT' };

/** For each template of a rule book, where its dates go. */
function movesOf({ base, fromBase, pricesFrom }: Timeline): Record<string, Moves> {
  return {
    'pmv-downside-defender': { '2007-04-02': base, '2010-02-01': base },
    'arch-voi': { '2023-09-25': base },
    'sp-defined-volatility': {
      '2005-10-28': base,
      '2014-12-31': fromBase(125),
      '2015-01-02': fromBase(126),
      '2022-05-20': fromBase(375),
    },
    versa: { '2007-01-03': fromBase(-40), '2007-02-01': fromBase(-20), '2007-03-01': base },
    prism: {
      '1989-06-01': pricesFrom,
      '1990-05-01': fromBase(-70),
      '1990-08-16': base,
      '2023-07-03': fromBase(375),
    },
  };
}

/** The templates' indices on simulated symbols and recent dates, each after those that it reads, and a family. */
export async function demoDefinitions(timeline: Timeline): Promise<Document[]> {
  const definitions: Document[] = [];
  for (const [template, moves] of Object.entries(movesOf(timeline))) {
    const file = packagePath('templates', `${template}.yaml`);
    const documents = await readDefinitions(sourceOf(file, fs.readFileSync(file)));
    // A ticker would pass a simulated index off as the real one.
    for (const { tickers, launchDate, ...document } of documents.filter(isPlainObject)) {
      const moved = transplant(document, moves) as Document;
      const definition = { ...moved, description: DESCRIPTION, launchDate: timeline.launch };
      const readsOptions = document.engine === 'defined-volatility';
      definitions.push(readsOptions ? withLateOptions(definition, timeline) : definition);
    }
  }
  return [...definitions, familyOf(timeline)];
}

/** The family of the template top-50-family, cut to the size and the one currency of this market. */
function familyOf({ base, launch }: Timeline): Document {
  const quarterly = { every: 'month', months: [3, 6, 9, 12], day: 'third friday' };
  const selection = { rankBy: 'floatMarketCap', count: 10, buffer: { enter: 8, stay: 12 } };
  const net = { returnType: 'net', withholding: { default: '30%' } };
  return {
    id: 'TOP10',
    name: 'Top 10',
    description: 'Simulated. The ten largest companies of a generated market.',
    benchmark: SPONSOR_FUNDS.stocks.symbol,
    engine: 'divisor',
    base: { date: base, value: 1000 },
    launchDate: launch,
    parameters: {
      determination: { ...quarterly, offset: -5 },
      rebalance: quarterly,
      universe: { types: ['common'], selection },
      weighting: { scheme: 'market-cap' },
    },
    variants: [
      { id: 'TOP10-GTR', name: 'Top 10 gross return', parameters: { returnType: 'gross' } },
      { id: 'TOP10-NTR', name: 'Top 10 net return', parameters: net },
      {
        id: 'TOP10-EW',
        name: 'Top 10 equal weight',
        parameters: { weighting: { scheme: 'equal' } },
      },
    ],
  };
}

function transplant(value: unknown, moves: Moves): unknown {
  if (Array.isArray(value)) return value.map((item) => transplant(item, moves));
  if (isPlainObject(value)) {
    const entries = Object.entries(value).map(([key, item]) => [key, transplant(item, moves)]);
    return Object.fromEntries(entries);
  }
  if (typeof value !== 'string') return value;
  if (parseDate(value)) return required(moves[value], `a day in place of ${value}`);
  const symbol = PREFIX + (STAND_INS[value] ?? value);
  return SIMULATED.has(symbol) ? symbol : value;
}

/** Solving three years of option quotes would slow the start, so the series stands in for longer. */
function withLateOptions(definition: Document, { optionsFrom }: Timeline): Document {
  const changes = (definition.changes as Document[]).map((change) =>
    'impliedVolatility' in (change.parameters as Document)
      ? { ...change, from: optionsFrom }
      : change,
  );
  return { ...definition, changes };
}
