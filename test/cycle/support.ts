import { CYCLE_QUEUE, CYCLE_WAKE_QUEUE } from '#cycle';
import { Jobs } from '#platform';
import { csv } from '../support/basket.js';
import { eventually, startPlatform } from '../support/platform.js';

export const [WED, THU, FRI] = ['2024-06-05', '2024-06-06', '2024-06-07'];

/**
 * A platform for the checks of a live day, shared by the tests of a file. Each test launches an index
 * of its own at 1000 on Wednesday: 5 of `ID_A` at 100, and 12.5 of `ID_B` at 40.
 */
export function useLivePlatform(env = {}) {
  const desk = {
    idle: () =>
      eventually(async () => {
        const jobs = desk.platform.app.get(Jobs);
        for (const queue of [CYCLE_WAKE_QUEUE, CYCLE_QUEUE])
          expect(await jobs.depth(queue)).toBe(0);
      }),

    closes(date, values, options) {
      const rows = Object.entries(values).map(([symbol, close]) => `${date},${symbol},${close}`);
      return desk.api.import('closes.csv', csv('date,symbol,close', ...rows), options);
    },

    prices(id, date, values) {
      const entries = Object.entries(values).map(([name, close]) => [`${id}_${name}`, close]);
      return desk.closes(date, Object.fromEntries(entries));
    },

    instruments: (...lines) => desk.api.import('instruments.csv', csv(...lines)),

    async launch(id, settings = {}) {
      const members = ['A', 'B'].map((name) => `${id},${WED},${id}_${name},0.5`);
      await desk.api.import('weights.csv', csv('index,date,symbol,weight', ...members));
      await desk.prices(id, WED, { A: 100, B: 40 });
      const parameters = { returnType: 'gross', weighting: { scheme: 'supplied' } };
      const base = { date: WED, value: '1000' };
      await desk.api.goLive(
        { id, name: id, engine: 'divisor', base, parameters, ...settings },
        WED,
      );
    },

    /** Moves the clock to half an hour after a day's close in New York, and lets the cycle run. */
    async close(date, time = '20:30') {
      await desk.idle();
      desk.platform.clock.set(`${date}T${time}:00Z`);
      await desk.platform.sweep();
      await desk.idle();
    },

    async status(id) {
      await desk.idle();
      return desk.api.get(`/v1/indices/${id}/status`);
    },

    async level(id, date) {
      await desk.idle();
      return (await desk.api.levels(id))[date];
    },

    holds: async (symbol) =>
      (await desk.api.get('/v1/held-values')).items.filter((hold) => hold.symbol === symbol),
  };

  beforeAll(async () => {
    desk.platform = await startPlatform({ env });
    desk.api = desk.platform.api;
  });
  afterAll(() => desk.platform.stop());
  beforeEach(() => desk.platform.clock.set(`${WED}T21:00:00Z`));
  // Ends the test's indices, so that the next test can set the clock back.
  afterEach(async () => {
    await desk.idle();
    await desk.platform.sql(
      `UPDATE indices SET status = 'ceased', final_day = '2024-06-28' WHERE status = 'live'`,
    );
  });
  return desk;
}
