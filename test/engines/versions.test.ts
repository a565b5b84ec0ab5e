import fc from 'fast-check';
import {
  ENGINES,
  engineVersionOn,
  everyVersion,
  factsNeeded,
  fold,
  indexContextOf,
  onlyVersion,
  parseDefinition,
  upgradedFrom,
  versionsBetween,
  withEngineVersions,
} from '#engines';
import { addDays } from '#values';
import { daily, factsOf } from '../support/engines.js';

const day = (count) => addDays('2024-06-03', count);

test.each(ENGINES.map((engine) => [engine.name, engine]))(
  'the %s engine says what each version after its first has changed',
  (_, { version, revisions = {} }) => {
    const later = Array.from({ length: version - 1 }, (_, at) => at + 2);
    expect(Object.keys(revisions).map(Number)).toEqual(later);
  },
);

test('a day has the highest version that took over on or before it', () => {
  const upgrade = fc.record({ version: fc.integer({ min: 2, max: 5 }), from: fc.nat(9) });
  const property = fc.property(fc.array(upgrade, { maxLength: 6 }), (upgrades) => {
    const versions = upgrades.reduce(
      (all, { version, from }) => upgradedFrom(all, version, day(from)),
      onlyVersion(1),
    );
    const middle = versionsBetween(versions, day(3), day(6));
    for (let count = -1; count <= 10; count++) {
      const inForce = upgrades.filter(({ from }) => from <= count).map(({ version }) => version);
      const expected = Math.max(1, ...inForce);
      expect(engineVersionOn(versions, day(count))).toBe(expected);
      if (count >= 3 && count <= 6) expect(engineVersionOn(middle, day(count))).toBe(expected);
    }
    const listed = everyVersion(versions);
    expect(listed).toEqual([...new Set(listed)].sort());
  });
  fc.assert(property, { seed: 14, numRuns: 300 });
});

describe('an engine whose version 2 reads the high', () => {
  const parsed = parseDefinition({
    id: 'X',
    name: 'Simulated',
    engine: 'excess-return',
    base: { date: day(0), value: 100 },
    parameters: { underlying: 'A', rate: 'A' },
  });
  const close = (level) => ({ state: { level }, level, report: () => ({ holdings: [] }) });
  const engine = {
    ...parsed.engine,
    version: 2,
    needs: (_, { engineVersion }) => ({ fields: engineVersion < 2 ? [] : ['high'] }),
    start: (today) => close(today.index.baseValue),
    step: ({ level }, { series, date, engineVersion }) =>
      close(level.plus(series.level('A', date, engineVersion < 2 ? 'close' : 'high'))),
  };
  const facts = factsOf({
    closes: { A: daily(day(0), [1, 1, 1, 1, 1]) },
    fields: { high: { A: daily(day(0), [10, 10, 10, 10, 10]) } },
  });
  const upgraded = upgradedFrom(onlyVersion(1), 2, day(3));
  const definition = withEngineVersions({ ...parsed, engine }, upgraded);

  test('changes version within one run', () => {
    const levels = [...fold(definition, facts, { to: day(4) })].map(({ level }) => Number(level));
    expect(levels).toEqual([100, 101, 102, 112, 122]);
  });

  test('loads the high only for a span that version 2 reaches', () => {
    const index = indexContextOf(definition, facts);
    const fieldsThrough = (to) => factsNeeded(definition, index, undefined, to).fields;
    expect(fieldsThrough(day(2))).toEqual(['close']);
    expect(fieldsThrough(day(3))).toEqual(['close', 'high']);
  });

  test('refuses a version that it does not have', () => {
    expect(() => withEngineVersions(definition, onlyVersion(3))).toThrow(
      'this needs version 3 of the excess-return engine, and this Indexdesk has versions up to 2',
    );
  });
});
