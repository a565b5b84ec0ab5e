import { Calculator } from '#calculation';
import { BatchHooks } from '#market-data';
import { LOCK_SPACE, LOCKS } from '#platform';
import { csv } from '../support/basket.js';
import { june, livePair, REASON } from '../restatement/support.js';
import { opened, send, startSigningDesk } from '../sign-offs/support.js';

const HOLDS_BATCHES = `SELECT FROM pg_locks WHERE locktype = 'advisory' AND mode = 'ExclusiveLock'
  AND pid = pg_backend_pid() AND classid = $1 AND objid = $2`;

let desk, pairs;
beforeAll(async () => {
  desk = await startSigningDesk();
  const settings = { corrections: { thresholdBps: '0' } };
  pairs = [await livePair(desk, 'FIRST', settings), await livePair(desk, 'SECOND', settings)];
});
afterAll(() => desk.stop());

/** For each calculation that `work` brings about, whether publications had to wait for it. */
async function waitsDuring(work) {
  const calculator = desk.app.get(Calculator);
  const waits = [];
  calculator.prepareWith = async (reader, ...rest) => {
    waits.push((await reader.query(HOLDS_BATCHES, [LOCK_SPACE, LOCKS.batches])).length > 0);
    return Calculator.prototype.prepareWith.call(calculator, reader, ...rest);
  };
  const result = await work().finally(() => delete calculator.prepareWith);
  return { result, waits: new Set(waits) };
}

/** Runs `meanwhile` once, when a batch has prepared its previews and is about to take the locks. */
function beforeTheLocks(meanwhile) {
  const hook = desk.app.get(BatchHooks).prepare;
  const { run } = hook;
  hook.run = async (...args) => {
    hook.run = run;
    const results = await hook.run(...args);
    await meanwhile();
    return results;
  };
}

test('no publication waits for the preview of a corporate action', async () => {
  const split = csv('exDate,symbol,type,ratio', `${june(20)},${pairs[0].A},split,2`);
  const { result, waits } = await waitsDuring(() => desk.api.import('split.csv', split));
  expect(result.impact).toMatchObject([{ kind: 'corporate-action', index: 'FIRST' }]);
  expect(waits).toEqual(new Set([false]));
});

describe('under dual control', () => {
  const previewOf = async (pair) => {
    const id = await opened(send(desk.maker, pair.closes([13, pair.A, 102]), REASON));
    return (await desk.read(id)).preview.data.impact;
  };

  beforeAll(async () => {
    // The market has not closed, so the 14th waits with its prices in.
    desk.clock.set('2024-06-14T15:00:00Z');
    const [, second] = pairs;
    await second.load(second.closes([14, second.B, 50]));
    await second.load(second.closes([14, second.A, 100]));
    await desk.turnOn();
  });

  test('no publication waits for the preview of a correction', async () => {
    const { result, waits } = await waitsDuring(() => previewOf(pairs[0]));
    // 5 × 102 + 10 × 50 = 1010 in the place of 1000.
    expect(result).toMatchObject([{ index: 'FIRST', days: 1, impactBps: '100' }]);
    expect(waits).toEqual(new Set([false]));
  });

  test('the preview is made again if the index is published meanwhile', async () => {
    beforeTheLocks(async () => {
      desk.clock.set('2024-06-14T22:00:00Z');
      await pairs[1].publish(14);
    });
    const { result, waits } = await waitsDuring(() => previewOf(pairs[1]));
    expect(result).toMatchObject([{ index: 'SECOND', firstDate: june(13), impactBps: '100' }]);
    expect(waits).toContain(true);
  });
});
