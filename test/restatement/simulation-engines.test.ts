import { ENGINES } from '#engines';
import { Verifier } from '#proof';
import { csv } from '../support/basket.js';
import { seededRandom } from '../support/engines.js';
import { longTest } from '../support/long.js';
import { BASE, day, INDICES, SimulatedMarket } from './simulated-market.js';
import { freshLevels, REASON, startDesk } from './support.js';

const POLICIES = [
  { thresholdBps: 1 },
  { thresholdBps: 0, windowDays: 2 },
  { thresholdBps: 300, windowDays: 0 },
];

const action = (type, column, value) =>
  csv(`exDate,symbol,type,${column}`, `${day(2)},B,${type},${value}`);

/** Each gives a file. None changes a latest price without all those before it. */
const CORRECTIONS = {
  'a whole history': (market, pick) => market.rescale(['A', 'NEAR'], pick([100, 0.01, 1.02])),
  'a currency': () => csv('symbol,currency', 'C,GBp'),
  'an exchange rate': (market, pick) => market.rescale(['GBPUSD'], pick([10, 0.64, 1.02])),
  'an old price': (market, pick) => market.rescale(['A', 'NEAR'], pick([0.97, 1.001]), 1, 1),
  'a dividend': (market) => action('cash-dividend', 'amount', market.closes.B[0].toFixed(0) / 20),
  'a split': () => action('split', 'ratio', '21:20'),
  'a rebalance file': (market, pick) => market.weights(pick([0.1, 0.7])),
  'an attribute': (market) => market.scores({ B: 1, D: 9 }),
};

test('the simulation has an index of every engine', () => {
  const simulated = new Set(INDICES.map(({ engine }) => engine));
  expect(ENGINES.map(({ name }) => name).filter((name) => !simulated.has(name))).toEqual([]);
});

longTest.each([1, 2, 3])(
  'with unchanged prices, no correction moves the next level (seed %d)',
  async (seed) => {
    const desk = await startDesk({ now: `${day(4)}T22:00:00Z` });
    try {
      await simulate(desk, seed);
    } finally {
      await desk.stop();
    }
  },
  600_000,
);

async function simulate(desk, seed) {
  const { api } = desk;
  const random = seededRandom(seed);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const market = new SimulatedMarket(seed, 4);
  const files = [];
  async function load(text) {
    files.push(text);
    expect(await api.import('data.csv', text, REASON)).toMatchObject({ held: 0 });
  }
  // Three seeds give each index each policy.
  const definitions = INDICES.map((each, at) => ({
    ...each,
    corrections: POLICIES[(seed + at) % 3],
  }));
  for (const text of market.firstFiles()) await load(text);
  await freshLevels(definitions, files, day(4));
  await api.goLive(definitions, day(4));

  async function nextDay(move) {
    await load(market.nextDay(move));
    desk.clock.set(`${day(market.last)}T22:00:00Z`);
  }
  async function publish() {
    for (const { id } of definitions) {
      expect([id, await api.run(id, day(market.last))]).toMatchObject([
        id,
        { status: 'succeeded' },
      ]);
    }
  }
  /** One at a time and upstream first, since a decision may bring a dependant before the committee. */
  async function decideAll(decision) {
    for (const { id } of definitions) {
      const last = (await desk.settled(id)).findLast(
        ({ status }) => status === 'awaiting-committee',
      );
      if (last) await desk.decide(last.id, decision());
    }
    await desk.settled(definitions[0].id);
  }

  const kinds = Object.keys(CORRECTIONS)
    .map((kind) => [random(), kind])
    .sort(([a], [b]) => a - b);
  for (const [, kind] of kinds) {
    await load(CORRECTIONS[kind](market, pick));
    await decideAll(() => pick(['approved', 'declined']));
    await nextDay();
    await publish();
    expect(await jumpsOf(desk, definitions, kind, day(market.last), day(market.last - 1))).toEqual(
      [],
    );
    if (random() < 0.5) continue;
    await nextDay(() => 0.99 + random() / 50);
    await publish();
  }

  const statuses = new Set(
    (await api.get('/v1/restatements?limit=1000')).items.map(({ status }) => status),
  );
  expect([...statuses].sort()).toEqual(['below-threshold', 'declined', 'published']);
  expect((await desk.sql('SELECT FROM chain_links')).length).toBeGreaterThan(2);
  for (const { id } of definitions) await desk.order({ index: id, from: BASE, cause: 'A review' });
  await decideAll(() => 'approved');
  const fresh = await freshLevels(definitions, files, day(market.last));
  for (const { id } of definitions) expect([id, await api.levels(id)]).toEqual([id, fresh[id]]);
  expect((await desk.app.get(Verifier).verify()).differences).toEqual([]);
}

async function jumpsOf({ api }, definitions, kind, date, before) {
  const jumps = [];
  for (const { id, parameters, corrections } of definitions) {
    // A dependant whose upstream was restated catches up by itself, if that is within its threshold.
    const mayHeal = parameters.underlying?.startsWith('index:');
    const levels = await api.levels(id, { from: before });
    const moveBps = (levels[date] / levels[before] - 1) * 10_000;
    if (!(Math.abs(moveBps) < (mayHeal ? corrections.thresholdBps + 1 : 0.01)))
      jumps.push({ kind, id, moveBps });
  }
  return jumps;
}
