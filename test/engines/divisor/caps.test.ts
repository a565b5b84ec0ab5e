import { calculate, factsOf, seededRandom } from '../../support/engines.js';
import { BASE, fileOf, indexOf, weightsOf } from './support.js';

/** The weights of members given as `{ SYMBOL: [market capitalisation, sector, issuer] }`. */
function capped(members, caps) {
  const entries = Object.entries(members);
  const bySymbol = (valueOf) =>
    Object.fromEntries(entries.map(([symbol, member]) => [symbol, { [BASE]: valueOf(member) }]));
  const facts = factsOf({
    closes: bySymbol(() => 1),
    fields: { shares: bySymbol(([size]) => size) },
    instruments: entries.map(([symbol, [, sector, issuer]]) => ({ symbol, sector, issuer })),
    files: [fileOf(BASE, Object.keys(members))],
  });
  return weightsOf(
    calculate(indexOf({ weighting: { scheme: 'market-cap', ...caps } }), facts, BASE)[0],
  );
}

const sectorCap = (cap) => ({ groupCap: { by: 'sector', cap } });
const UCITS = { cap: '10%', largeCap: { above: '5%', total: '40%' } };
const numbered = (sizes) => Object.fromEntries(sizes.map((size, at) => [`S${10 + at}`, [size]]));

test('a group is cut to its cap in proportion, and the others take the excess', () => {
  // Tech has 70%. At 50% it is × 5/7, and the other 30% is × 5/3.
  const members = { A: [42, 'Tech'], B: [28, 'tech'], C: [18, 'Oil'], D: [12, 'Food'] };
  expect(capped(members, sectorCap('50%'))).toEqual({ A: 0.3, B: 0.2, C: 0.3, D: 0.2 });
  // With 28% for an issuer, B has the rest of Tech's half, and D the rest of the other half.
  expect(capped(members, { ...sectorCap('50%'), cap: '28%' })).toEqual({
    A: 0.28,
    B: 0.22,
    C: 0.28,
    D: 0.22,
  });
});

test('share classes count as one issuer, and must be in one group', () => {
  const members = { A1: [45, 'Tech', 'A'], A2: [15, 'Tech', 'A'], B: [20, 'Oil'], C: [20, 'Food'] };
  expect(capped(members, { ...sectorCap('50%'), cap: '40%' })).toEqual({
    A1: 0.3,
    A2: 0.1,
    B: 0.3,
    C: 0.3,
  });
  expect(() => capped({ ...members, A2: [15, 'Oil', 'A'] }, sectorCap('50%'))).toThrow(
    'the share classes of A differ in their sector on 2019-06-03: A1 has Tech, A2 has Oil',
  );
});

test('under 10/40, sixteen issuers are just enough, and ties go by name', () => {
  // 4 × 10% + 12 × 5% = 100%.
  const weights = capped(numbered(Array(16).fill(7)), UCITS);
  expect(Object.values(weights)).toEqual([...Array(4).fill(0.1), ...Array(12).fill(0.05)]);
});

test('under 10/40, a weight of exactly 5% is not large', () => {
  expect(Object.values(capped(numbered(Array(20).fill(3)), UCITS))).toEqual(Array(20).fill(0.05));
});

test.each([
  [
    numbered(Array(15).fill(1)),
    UCITS,
    /on 2019-06-03: the caps .* 15 issuers can hold only 95%. Raise a cap/,
  ],
  [
    { A: [1, 'Tech'], B: [1, 'Oil'] },
    sectorCap('45%'),
    /45% for each sector.* 2 issuers in 2 groups can hold only 90%/,
  ],
  [
    { A: [1, 'Tech'], B: [1] },
    sectorCap('60%'),
    /B has no sector on or before 2019-06-03.*Load it as an attribute/,
  ],
])(
  'caps that cannot be met, or a member with no group, stop the run: %#',
  (members, caps, message) => {
    expect(() => capped(members, caps)).toThrow(message);
  },
);

/** The rule as it is written, by bisection on each `k` and by trying every `n`. */
function byTheRule(members, groupCap) {
  const total = (values) => values.reduce((a, b) => a + b, 0);
  function solve(sumAt, target) {
    let low = 0;
    let high = 1;
    for (let step = 0; step < 56; step++) {
      if (sumAt((low + high) / 2) > target) high = (low + high) / 2;
      else low = (low + high) / 2;
    }
    return low;
  }
  for (let n = members.length; n >= 0; n--) {
    const at = (k) => (member) => Math.min(member.rank < n ? 0.1 : 0.05, k * member.size);
    const groups = [...new Set(members.map(({ sector }) => sector))].map((sector) => {
      const own = members.filter((member) => member.sector === sector);
      return [sector, solve((k) => total(own.map(at(k))), groupCap)];
    });
    const highest = new Map(groups);
    const weightsAt = (k) =>
      members.map((member) => at(Math.min(k, highest.get(member.sector)))(member));
    const weights = weightsAt(solve((k) => total(weightsAt(k)), 1));
    if (total(weights) < 1 - 1e-9) return undefined;
    if (total(weights.filter((weight) => weight > 0.05 + 1e-12)) <= 0.4 + 1e-12) return weights;
  }
}

test('all three caps together give the weights of the written rule', () => {
  let solved = 0;
  for (let seed = 0; seed < 30; seed++) {
    const random = seededRandom(seed);
    const sizes = Array.from({ length: 16 + (seed % 20) }, () => Math.ceil(1000 * random() ** 3));
    const members = sizes
      .sort((a, b) => b - a)
      .map((size, rank) => ({ size, rank, sector: `G${Math.floor(6 * random() ** 1.5)}` }));
    const given = Object.fromEntries(
      members.map(({ size, rank, sector }) => [`S${10 + rank}`, [size, sector]]),
    );
    const run = () => Object.values(capped(given, { ...UCITS, ...sectorCap('30%') }));
    const expected = byTheRule(members, 0.3);
    if (expected) solved++;
    if (expected) expect(run()).toEqual(expected.map((weight) => expect.closeTo(weight, 8)));
    else expect(run).toThrow('cannot be met');
  }
  expect(solved).toBeGreaterThan(20);
  expect(solved).toBeLessThan(30);
});
