import fc from 'fast-check';
import { csv } from '../support/basket.js';
import { longTest } from '../support/long.js';
import { DAYS, june, livePair, REASON, startDesk } from './support.js';

let desk;
let runs = 0;

beforeAll(async () => {
  desk = await startDesk();
});
afterAll(() => desk.stop());

const ENGINES = [
  {},
  { firstValueDate: june(3), base: { date: june(5), value: '1000' } },
  { engine: 'divisor', parameters: { returnType: 'gross', weighting: { scheme: 'supplied' } } },
];

const correction = fc.record({
  day: fc.constantFrom(...DAYS),
  kind: fc.constantFrom('price', 'price', 'dividend', 'weights'),
  size: fc.integer({ min: 1, max: 9 }),
  // Else the next correction meets this one while it is being assessed or before the committee.
  isDecidedNow: fc.boolean(),
});

function fileOf(pair, { day, kind, size }) {
  if (kind === 'price') return pair.closes([day, pair.A, 100 + size]);
  if (kind === 'weights')
    return pair.weights(day, { [pair.A]: size / 10, [pair.B]: (10 - size) / 10 });
  return csv('exDate,symbol,type,amount', `${june(day)},${pair.B},cash-dividend,${size / 10}`);
}

async function approve(index) {
  const last = await desk.latest(index);
  if (last?.status === 'awaiting-committee') await desk.decide(last.id, 'approved');
  await desk.settled(index);
}

const STORED = `SELECT l.id, l.date, l.version, l.level, l.state FROM levels l
  JOIN indices i USING (history_id) WHERE i.id = $1 ORDER BY l.id`;

longTest.each(ENGINES)(
  'with every correction restated, %j equals a fresh calculation',
  (settings) =>
    fc.assert(
      fc.asyncProperty(
        fc.array(correction, { minLength: 6, maxLength: 6 }),
        async (corrections) => {
          const pair = await livePair(desk, `SIM${++runs}`, { ...settings, decimals: '12' });
          const first = await desk.sql(STORED, [pair.id]);
          for (const each of corrections) {
            await pair.load(fileOf(pair, each), REASON);
            if (each.isDecidedNow) await approve(pair.id);
          }
          await approve(pair.id);
          await pair.nextDay(97);
          await pair.expectFresh(14);
          const stored = await desk.sql(STORED, [pair.id]);
          expect(stored.slice(0, first.length)).toEqual(first);
          expect(stored.length).toBeGreaterThan(first.length + 1);
        },
      ),
      { seed: 20_240_614, numRuns: 1, endOnFailure: true },
    ),
);
