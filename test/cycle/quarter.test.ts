import { folderWith, indexdesk } from '../support/cli.js';
import { xnys } from '../support/engines.js';
import { IS_LONG } from '../support/long.js';
import { eventually, startPlatform, TestClock } from '../support/platform.js';
import { QUEUE_BACKENDS, startQueueBackend } from '../support/redis.js';
import {
  DEFINITIONS,
  FILES_AT_LAUNCH,
  LAUNCH_DAY,
  pricesFile,
  QUARTER,
} from './simulated-quarter.js';

const IDS = DEFINITIONS.map(({ id }) => id);

/** Written out, so that the calendar is checked too. Any other day's close comes from it. */
const CLOSES = {
  '2024-11-01': '2024-11-01T20:00:00Z', // The last day of summer time
  '2024-11-04': '2024-11-04T21:00:00Z',
  '2024-11-29': '2024-11-29T18:00:00Z', // An early close, after Thanksgiving
};
const LATE_DAY = '2024-10-16';
/** Over the day on which the divisor index's review takes effect, and a weekly rebalance. */
const OUTAGE = ['2024-11-14', '2024-11-15'];

let expected;
beforeAll(async () => {
  const data = { ...FILES_AT_LAUNCH, 'quarter.csv': pricesFile(QUARTER) };
  const cwd = folderWith({
    'indices.json': JSON.stringify(DEFINITIONS),
    ...Object.fromEntries(Object.entries(data).map(([name, text]) => [`data/${name}`, text])),
  });
  const { code, stdout, stderr } = await indexdesk(['calc', 'indices.json', '--data', 'data'], {
    cwd,
  });
  if (code !== 0) throw new Error(stderr);
  expected = Object.fromEntries(IDS.map((id) => [id, {}]));
  for (const line of stdout.trim().split('\n').slice(1)) {
    const [date, id, level] = line.split(',');
    expected[id][date] = level;
  }
});

// The fault suite and the runs' tests use Redis in every run.
describe.each(IS_LONG ? QUEUE_BACKENDS : ['postgres'])('with queues on %s', (name) => {
  const clock = new TestClock(`${LAUNCH_DAY}T21:00:00Z`);
  let backend, env, api;
  let platforms = [];

  beforeAll(async () => {
    backend = await startQueueBackend(name);
    env = backend.env;
  });
  afterAll(async () => {
    await stop();
    await backend.stop();
  });

  /** Two platforms, each with its own worker and scheduler, on one database and one queue. */
  async function start() {
    while (platforms.length < 2) {
      platforms.push(await startPlatform({ clock, env }));
      env = { ...env, DATABASE_URL: platforms[0].databaseUrl };
    }
    api = platforms[0].api;
  }

  async function stop() {
    await Promise.all(platforms.map((platform) => platform.stop()));
    platforms = [];
  }

  async function sweepAt(instant) {
    clock.set(new Date(instant).toISOString());
    await Promise.all(platforms.map((platform) => platform.sweep()));
  }

  /** Every index is in `state` on `date`, but for those in `others`. */
  function expectDay(date, state, others = {}) {
    return eventually(async () => {
      const { items } = await api.get('/v1/status');
      const seen = items.map((item) => `${item.index} ${item.date} ${item.state}`);
      expect(seen).toEqual(IDS.toSorted().map((id) => `${id} ${date} ${others[id] ?? state}`));
    });
  }

  async function ordinaryDay(date) {
    const close = date in CLOSES ? Date.parse(CLOSES[date]) : xnys.closingInstant(date);
    await api.import(`${date}.csv`, pricesFile([date]));
    if (date in CLOSES) {
      await sweepAt(close - 60_000);
      await expectDay(date, 'not-due');
    }
    await sweepAt(close);
    await expectDay(date, 'published');
  }

  /** One fund's price comes after the cut-off. Nothing sweeps after it: the import is enough. */
  async function lateDay(date) {
    const isLate = (symbol) => symbol === 'FUND2';
    clock.set(`${date}T20:30:00Z`);
    await api.import(
      `${date}.csv`,
      pricesFile([date], (symbol) => !isLate(symbol)),
    );
    await expectDay(date, 'published', { PMV: 'waiting' });
    await sweepAt('2024-10-17T00:00:00Z');
    await eventually(async () => expect((await api.get('/v1/status')).openAlerts).toBe(1));
    clock.set('2024-10-17T03:00:00Z');
    await api.import('late.csv', pricesFile([date], isLate));
    await expectDay(date, 'published');
  }

  /** Everything stops. It comes back to two days with no prices, and to an empty Redis. */
  async function outage() {
    await stop();
    await backend.stop();
    clock.set('2024-11-16T12:00:00Z');
    backend = await startQueueBackend(name);
    env = { ...env, ...backend.env };
    await start();
    await expectDay(OUTAGE[0], 'waiting');
    await api.import('missed.csv', pricesFile(OUTAGE));
    await expectDay('2024-11-18', 'not-due');
  }

  test('five families publish a quarter once a day, with the levels of calc', async () => {
    await start();
    for (const [file, text] of Object.entries(FILES_AT_LAUNCH)) await api.import(file, text);
    await api.goLive(DEFINITIONS, LAUNCH_DAY);

    for (const date of QUARTER) {
      if (date === '2024-11-29') {
        await sweepAt('2024-11-28T22:00:00Z');
        await expectDay(date, 'not-due');
      }
      if (date === LATE_DAY) await lateDay(date);
      else if (date === OUTAGE[1]) await outage();
      else if (date !== OUTAGE[0]) await ordinaryDay(date);
    }

    expect(QUARTER).toHaveLength(64);
    const { items } = await api.get('/v1/feed?limit=1000');
    const events = items.filter(({ type }) => type !== 'announcement');
    const datesOf = (id) => events.filter(({ index }) => index === id).map(({ data }) => data.date);
    for (const id of IDS) {
      expect(await api.levels(id)).toEqual(expected[id]);
      expect(datesOf(id)).toEqual(QUARTER);
    }
    const chain = events.filter(({ index }) => index.startsWith('PRISM'));
    for (const date of QUARTER) {
      expect(chain.find(({ data }) => data.date === date).index).toBe('PRISM-BASKET');
    }
    const alerts = (await api.get('/v1/alerts')).items;
    expect(
      alerts.map((each) => `${each.date} ${each.index} ${each.kind} ${each.status}`).sort(),
    ).toEqual([
      `${LATE_DAY} PMV cut-off resolved`,
      ...['DEFINED', 'PMV', 'PRISM-BASKET', 'VERSA', 'VOI'].map(
        (id) => `${OUTAGE[0]} ${id} cut-off resolved`,
      ),
      '2025-01-02 PMV rebalance-file open',
    ]);
    expect((await api.get('/v1/carries')).items).toEqual([]);
    expect(await api.get('/v1/audit/verification')).toMatchObject({ intact: true });
  }, 240_000);
});
