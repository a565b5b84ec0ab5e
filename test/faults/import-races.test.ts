import { BatchHooks } from '#market-data';
import { Verifier } from '#proof';
import { csv } from '../support/basket.js';
import { eventually } from '../support/client.js';
import { committeeOf } from '../proof/support.js';
import { june, livePair, REASON, startDesk } from '../restatement/support.js';

let desk, api;
beforeAll(async () => {
  desk = await startDesk();
  api = desk.api;
});
afterAll(() => desk.stop());

/** Over 256 KB of a simulated symbol's closes, which makes a file large, and then the rows given. */
function largeFile(symbol, ...rows) {
  const dayOf = (count) => new Date(Date.UTC(1970, 0, count)).toISOString().slice(0, 10);
  const history = Array.from({ length: 15_000 }, (_, at) => `${dayOf(at + 1)},${symbol},100.25`);
  return csv('date,symbol,close', ...history, ...rows);
}

/** Starts an import and stops it when it is written and checked, just before it would take the locks. */
async function pausedImport(file, query = {}) {
  const hook = desk.app.get(BatchHooks).prepare;
  const run = hook.run;
  let resume, session;
  const paused = new Promise((reached) => {
    hook.run = async (tx, ...rest) => {
      hook.run = run;
      const results = await hook.run(tx, ...rest);
      [session] = await tx.query('SELECT pg_backend_pid() AS pid');
      await new Promise((resolve) => reached((resume = resolve)));
      return results;
    };
  });
  const search = new URLSearchParams({ name: 'paused.csv', ...query });
  const answer = api.request('POST', `/v1/imports?${search}`, file);
  await paused;
  return { session, finish: () => (resume(), answer) };
}

const versionsOf = async (symbol, day) =>
  (
    await desk.sql(
      `SELECT value::text FROM observations o JOIN series s ON s.id = o.series
       WHERE s.symbol = $1 AND o.date = $2 ORDER BY o.batch`,
      [symbol, june(day)],
    )
  ).map(({ value }) => value);

describe('while a large file is being written', () => {
  test("the day's prices, its publication and a vote go ahead, and their pins keep their facts", async () => {
    const pair = await livePair(desk, 'AHEAD');
    const committee = await committeeOf(desk);
    // It also brings older closes of a member, which no level has used.
    const large = await pausedImport(largeFile('UNRELATED', `2024-01-02,${pair.A},99`));
    await pair.nextDay(110);
    // 5 × 110 + 10 × 50.
    expect(await pair.level(14)).toBe('1050.00');
    await committee.decide('expert-price', pair.id, { symbol: pair.A, date: june(17), price: '1' });
    const [{ latest }] = await desk.sql('SELECT max(id) AS latest FROM batches');
    const factsThrough = () =>
      desk.sql('SELECT count(*), sum(value) FROM observations WHERE batch <= $1', [latest]);
    const before = await factsThrough();

    const { status, body } = await large.finish();
    expect([status, body.added]).toEqual([201, 15_001]);
    expect(await factsThrough()).toEqual(before);
    const inTime = await desk.sql('SELECT id FROM batches ORDER BY recorded_at DESC LIMIT 2');
    expect(inTime).toEqual([{ id: body.id }, { id: latest }]);
    expect((await api.import('next.csv', pair.closes([3, 'NEXT', 1]))).id).toBe(body.id + 1);
  });

  test('a close that another batch gives meanwhile is corrected by it, and not added twice', async () => {
    await api.import('first.csv', csv('date,symbol,close', `${june(3)},BOTH,1`));
    const large = await pausedImport(largeFile('FILLER-1', `${june(4)},BOTH,3`));
    await api.import('small.csv', csv('date,symbol,close', `${june(4)},BOTH,2`));
    expect((await large.finish()).body).toMatchObject({ added: 15_000, corrected: 1 });
    expect(await versionsOf('BOTH', 4)).toEqual(['2', '3']);
  });

  test('a symbol that is new to both files becomes one series', async () => {
    const large = await pausedImport(largeFile('TWICE'));
    const small = api.import('small.csv', csv('date,symbol,close', `${june(4)},TWICE,2`));
    await eventually(async () => {
      const sql = 'SELECT FROM pg_stat_activity WHERE $1 = ANY(pg_blocking_pids(pid))';
      expect(await desk.sql(sql, [large.session.pid])).toHaveLength(1);
    });
    expect((await large.finish()).body.added).toBe(15_000);
    expect((await small).added).toBe(1);
    const sql = `SELECT count(*)::int FROM series s JOIN observations o ON o.series = s.id
      WHERE s.symbol = 'TWICE' GROUP BY s.id`;
    expect(await desk.sql(sql)).toEqual([{ count: 15_001 }]);
  });

  test('it starts again if the numbers below its own run out', async () => {
    const large = await pausedImport(largeFile('OVERTAKEN'));
    let last;
    for (let count = 1; count <= 30; count++) {
      last = await api.import('small.csv', csv('date,symbol,close', `${june(3)},MANY,${count}`));
    }
    const { body } = await large.finish();
    expect(body.added).toBe(15_000);
    expect(body.id).toBeGreaterThan(last.id);
  });

  test('an index that is launched meanwhile has its coming close checked', async () => {
    let large;
    const pair = await livePair(desk, 'LATE', {
      before: async ({ A }) =>
        (large = await pausedImport(largeFile('FILLER-2', `${june(14)},${A},9000`))),
    });
    expect((await large.finish()).body.heldValues).toMatchObject([
      { symbol: pair.A, value: '9000' },
    ]);
  });

  test('a killed import leaves nothing', async () => {
    const tables = ['batches', 'observations', 'series', 'uploads', 'batch_changes'];
    const counts = () =>
      desk.sql(`SELECT ${tables.map((name) => `(SELECT count(*) FROM ${name}) AS ${name}`)}`);
    const before = await counts();
    const large = await pausedImport(largeFile('KILLED'));
    await desk.sql('SELECT pg_terminate_backend($1, 5000)', [large.session.pid]);
    expect((await large.finish()).status).toBe(503);
    expect(await counts()).toEqual(before);
  });
});

describe.each([
  ['small', (_, row) => csv('date,symbol,close', row)],
  ['large', (id, row) => largeFile(`${id}-FILLER`, row)],
])('a %s file that corrects a close which is published meanwhile', (size, fileOf) => {
  async function race(id, query) {
    const pair = await livePair(desk, id, { corrections: { thresholdBps: '0' } });
    // The market has not closed, so the day waits with its prices in.
    desk.clock.set('2024-06-14T15:00:00Z');
    await pair.load(pair.closes([14, pair.A, 100], [14, pair.B, 50]));
    const correction = await pausedImport(fileOf(id, `${june(14)},${pair.A},102`), query);
    desk.clock.set('2024-06-14T22:00:00Z');
    await pair.publish(14);
    expect(await pair.level(14)).toBe('1000.00');
    return { pair, answer: await correction.finish() };
  }

  test('needs a reason after all', async () => {
    const { pair, answer } = await race(`BARE-${size}`);
    expect(answer.status).toBe(409);
    expect(await versionsOf(pair.A, 14)).toEqual(['100']);
  });

  test('restates the level', async () => {
    const { pair, answer } = await race(`SEEN-${size}`, REASON);
    expect(answer.body.impact).toMatchObject([{ index: pair.id, firstDate: june(14) }]);
    await desk.settled(pair.id);
    // 5 × 102 + 10 × 50.
    expect(await pair.level(14)).toBe('1010.00');
  });
});

test('everything verifies after these races', async () => {
  expect(await desk.app.get(Verifier).verify({})).toMatchObject({ differences: [] });
});
