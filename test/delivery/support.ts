import fs from 'node:fs';
import path from 'node:path';
import { QUIET_MS } from '#delivery';
import { addDays } from '#values';
import { publishThrough } from '../publication/support.js';
import { BASKET, CLOSES, pricesFile, weightsFile } from '../support/basket.js';
import { eventually, startPlatform } from '../support/platform.js';

export const PRIVATE = { INDEXDESK_WEBHOOK_ALLOW_PRIVATE: 'true' };
export const IDS = ['PAIR', 'OTHER'];

/** A platform with two baskets that are live since June 4, 2024, and helpers for its destinations. */
export async function openOffice(env, settings = {}) {
  const platform = await startPlatform({ now: '2024-06-04T22:00:00Z', env });
  const { api } = platform;
  let date = '2024-06-04';
  await api.import('funds.csv', pricesFile({ '2024-06-03': [100, 50], [date]: CLOSES[date] }));
  for (const id of IDS) await api.import('weights.csv', weightsFile(id));
  const definitions = IDS.map((id) => ({ ...BASKET, id, calendar: 'WEEKDAYS', ...settings }));
  await api.goLive(definitions, date);
  const logOf = async ({ id }) => (await api.get(`/v1/destinations/${id}/deliveries`)).items;
  const moveClock = (ms) => platform.clock.set(new Date(platform.clock.now() + ms).toISOString());

  return {
    platform,
    api,
    logOf,
    moveClock,
    add: (fields) => api.post('/v1/destinations', { name: 'A client', type: 'folder', ...fields }),
    /** Publishes the next day of both at 5 × 104 + 10 × 49 = 1010, and gives its date. */
    async publishDay() {
      date = addDays(date, new Date(date).getUTCDay() === 5 ? 3 : 1);
      await api.import('funds.csv', pricesFile({ [date]: [104, 49] }));
      await publishThrough(platform, date, ...IDS);
      return date;
    },
    /** Waits until the log, newest first, has these statuses after so many attempts each. */
    untilLogged: (destination, ...expected) =>
      eventually(async () => {
        const log = await logOf(destination);
        expect(log.map(({ status, attempts }) => `${status} ${attempts.length}`)).toEqual(expected);
        return log;
      }),
    async alerts() {
      const { items } = await api.get('/v1/alerts?status=open');
      return items.filter(({ kind }) => kind === 'delivery').map(({ message }) => message);
    },
    /** Lets what is open become notices, and waits until each has had an attempt. */
    async notify() {
      await platform.sweep();
      moveClock(QUIET_MS);
      await platform.sweep();
      const untried = 'SELECT seq FROM deliveries WHERE attempt_count = 0';
      await eventually(async () => expect(await platform.sql(untried)).toEqual([]));
    },
    async removeDestinations() {
      for (const { id } of (await api.get('/v1/destinations')).items) {
        await api.call('DELETE', `/v1/destinations/${id}`);
      }
    },
  };
}

/** The paths of all files below a folder, hidden ones too. */
export function filesIn(folder) {
  if (!fs.existsSync(folder)) return [];
  const entries = fs.readdirSync(folder, { recursive: true, withFileTypes: true });
  const files = entries.filter((entry) => entry.isFile());
  return files
    .map(({ parentPath, name }) => path.relative(folder, path.join(parentPath, name)))
    .sort();
}
