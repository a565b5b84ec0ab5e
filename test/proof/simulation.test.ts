import { Verifier } from '#proof';
import { folderWith, indexdesk } from '../support/cli.js';
import { startPlatform } from '../support/platform.js';
import { DEFINITIONS, SimulatedDesk } from './simulated-desk.js';

const SEEDS = (process.env.SIMULATION_SEEDS ?? '1').split(',');
const STEPS = Number(process.env.SIMULATION_STEPS ?? 24);
const VERIFY_EVERY = 4;
const COMPARE_EVERY = 12;

const PUBLISHED = `
  SELECT 'level ' || id AS name, md5(l::text) AS hash FROM levels l
  UNION ALL SELECT 'file ' || level_id || ' ' || name, md5(content) FROM files
  UNION ALL SELECT 'event ' || seq, md5(e::text) FROM feed_events e`;

const csvOf = (api, id, query = '') =>
  api.get(`/v1/indices/${id}/levels${query}`, { Accept: 'text/csv' });
const withoutVersions = (text) => text.replace(/,[^,\n]+$/gm, '');

/** LAX leaves errors in, so the fresh calculation is given its published levels as data. */
async function expectFreshCalculation(desk) {
  const exact = DEFINITIONS.filter(({ id }) => id !== 'LAX');
  const folder = folderWith({
    ...desk.files(),
    'lax.csv': withoutVersions(await csvOf(desk.api, 'LAX')),
    'indices.json': JSON.stringify(exact),
  });
  const { code, stdout, stderr } = await indexdesk(
    ['calc', 'indices.json', '--data', '.', '--to', desk.today],
    { cwd: folder },
  );
  expect({ code, stderr }).toMatchObject({ code: 0 });
  const rowsOf = (text, id) => text.split('\n').filter((row) => row.includes(`,${id},`));
  for (const { id } of exact) {
    expect(rowsOf(withoutVersions(await csvOf(desk.api, id)), id)).toEqual(rowsOf(stdout, id));
  }
}

async function simulate(platform, seed, story) {
  const { api, app, clock } = platform;
  const desk = new SimulatedDesk(platform, seed);
  await desk.open();
  let published = {};
  const served = [];
  for (let step = 1; step <= STEPS; step++) {
    // Nothing waits for the jobs that a step starts, so the checks run while they do.
    story.push(await desk.step());
    const now = Object.fromEntries(
      (await platform.sql(PUBLISHED)).map(({ name, hash }) => [name, hash]),
    );
    expect(now).toMatchObject(published);
    published = now;
    if (step % VERIFY_EVERY === 0)
      expect((await app.get(Verifier).verify()).differences).toEqual([]);
    if (step % COMPARE_EVERY > 0 && step < STEPS) continue;
    await desk.clearAgenda();
    await expectFreshCalculation(desk);
    const asOf = new Date(clock.now()).toISOString();
    for (const { id } of DEFINITIONS) served.push({ id, asOf, text: await csvOf(api, id) });
  }
  for (const { id, asOf, text } of served) expect(await csvOf(api, id, `?asOf=${asOf}`)).toBe(text);
  expect(await app.get(Verifier).verify()).toMatchObject({
    differences: [],
    checked: { indices: DEFINITIONS.length },
  });
  expect(await platform.sql('SELECT FROM levels WHERE version > 1')).not.toEqual([]);
}

test.each(SEEDS)(
  'through random days, corrections and votes, all that is published stays and is proved (seed %s)',
  async (seed) => {
    const platform = await startPlatform();
    const story = [];
    try {
      await simulate(platform, seed, story);
    } catch (error) {
      console.error(`The steps of seed ${seed}:\n${story.join('\n')}`);
      throw error;
    } finally {
      await platform.stop();
    }
  },
  STEPS * 20_000,
);
