import { Cycle } from '#cycle';
import { Indices } from '#indices';
import { Database } from '#platform';
import { jobsInGroups, MAX_GROUP_SIZE } from '../../libs/cycle/cycle-jobs.js';
import { BASKET, csv } from '../support/basket.js';
import { eventually } from '../support/platform.js';
import { FRI, THU, useLivePlatform } from './support.js';

describe('indices that share a day', () => {
  const desk = useLivePlatform();

  async function launchWithPrices(...ids) {
    for (const id of ids) {
      await desk.launch(id);
      await desk.prices(id, THU, { A: 102, B: 40 });
    }
  }

  /** By index, the transaction that stored its level of a day. */
  async function commitsOf(date) {
    const rows = await desk.platform.app.get(Database).query(
      `SELECT i.id, l.xmin::text FROM levels l JOIN indices i USING (history_id)
       WHERE l.date = $1 AND i.status = 'live'`,
      [date],
    );
    return Object.fromEntries(rows.map(({ id, xmin }) => [id, xmin]));
  }

  test('are published in one commit, each with its own level, while one that lacks a price waits', async () => {
    for (const id of ['ONE', 'SHORT', 'TWO']) await desk.launch(id);
    await desk.prices('ONE', THU, { A: 102, B: 40 });
    await desk.prices('ONE', FRI, { A: 104, B: 40 });
    await desk.prices('SHORT', THU, { A: 102 });
    await desk.prices('TWO', THU, { A: 100, B: 42 });
    await desk.close(FRI);

    const commits = await commitsOf(THU);
    expect(commits).toEqual({ ONE: expect.any(String), TWO: commits.ONE });
    // 5 × 102 + 12.5 × 40, then 5 × 104 + 12.5 × 40; and 5 × 100 + 12.5 × 42.
    const levels = [
      ['ONE', THU, '1010.00'],
      ['ONE', FRI, '1020.00'],
      ['TWO', THU, '1025.00'],
    ];
    for (const [id, date, level] of levels) {
      expect(await desk.level(id, date)).toBe(level);
      expect(await desk.api.get(`/v1/indices/${id}/files/${date}`)).toMatchObject({ level });
    }
    expect(await desk.status('SHORT')).toMatchObject({ state: 'waiting', date: THU });
    expect(await desk.status('TWO')).toMatchObject({ state: 'waiting', date: FRI });
  });

  test('go on when one cannot be calculated and another cannot be stored', async () => {
    // This engine cannot follow a spin-off.
    await desk.launch('BAD', { engine: BASKET.engine, parameters: BASKET.parameters });
    await desk.prices('BAD', THU, { A: 102, B: 40 });
    await launchWithPrices('GOOD', 'REFUSED');
    const spinOff = csv('exDate,symbol,type,ratio,otherSymbol', `${THU},BAD_A,spin-off,1:1,NEW`);
    await desk.api.import('actions.csv', spinOff);
    await desk.platform.sql(
      "ALTER TABLE feed_events ADD CONSTRAINT broken CHECK (index_id <> 'REFUSED') NOT VALID",
    );
    await desk.close(THU);
    await desk.platform.sql('ALTER TABLE feed_events DROP CONSTRAINT broken');

    expect(Object.keys(await commitsOf(THU))).toEqual(['GOOD']);
    for (const id of ['BAD', 'REFUSED']) {
      expect(await desk.status(id)).toMatchObject({ state: 'failed', attempts: 1 });
    }
  });

  test('do not wait for one that is locked, which follows when it is free', async () => {
    await launchWithPrices('BUSY', 'FREE');
    await desk.idle();
    const { app, clock } = desk.platform;
    await app.get(Database).transaction(async (tx) => {
      await app.get(Indices).lock(tx, 'BUSY');
      clock.set(`${THU}T20:30:00Z`);
      await app.get(Cycle).sweep();
      await eventually(async () => expect(Object.keys(await commitsOf(THU))).toEqual(['FREE']));
    });
    expect(await desk.level('BUSY', THU)).toBe('1010.00');
  });

  test('are not attempted again by a job that comes twice', async () => {
    for (const id of ['LATE', 'LATER']) await desk.launch(id);
    await desk.close(THU);
    await desk.platform.app.get(Cycle).run('LATE LATER');
    expect(await desk.status('LATE')).toMatchObject({ state: 'waiting', attempts: 1 });
  });
});

describe('the jobs of a sweep', () => {
  const all = Array.from({ length: MAX_GROUP_SIZE + 2 }, (_, at) => ({
    index: { id: `I${at}`, definition: { calendar: 'XNYS' } },
    next: { date: THU },
  }));

  test('keep their keys when some indices of another group have been published', () => {
    const [, second] = jobsInGroups(all, all);
    expect(second.id).toBe('I25 I26');
    expect(jobsInGroups(all.slice(3), all)[1]).toEqual(second);
  });

  test('keep a failed index apart', () => {
    const some = [all[0], { ...all[1], blocked: { state: 'failed', attempts: 1 } }, all[2]];
    expect(jobsInGroups(some, some).map(({ id }) => id)).toEqual(['I0 I2', 'I1']);
  });
});
