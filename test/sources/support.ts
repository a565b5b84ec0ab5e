import fs from 'node:fs';
import path from 'node:path';
import { Database } from '#platform';
import { PollSchedule } from '#sources';
import { csv } from '../support/basket.js';
import { folderWith } from '../support/cli.js';
import { eventually } from '../support/client.js';
import { useLivePlatform } from '../cycle/support.js';

export { THU, WED } from '../cycle/support.js';

/** From `{ symbol: close }`. */
export const closesFile = (date, closes) =>
  csv('date,symbol,close', ...Object.entries(closes).map((row) => [date, ...row].join()));

/**
 * The platform of the live day's tests, with an exchange folder. Its clock stands still, so a file
 * settles only when a test lets time pass.
 */
export function useSources() {
  const exchange = folderWith();
  const desk = useLivePlatform({
    INDEXDESK_EXCHANGE_DIR: exchange,
    INDEXDESK_WEBHOOK_ALLOW_PRIVATE: 'true',
  });

  /** Gives the source, with what a test does to it. It is a folder unless the settings say otherwise. */
  async function add(name, settings = {}) {
    fs.mkdirSync(path.join(exchange, name), { recursive: true });
    const place = settings.type ? {} : { type: 'folder', path: name };
    const body = { name, everySeconds: 86_400, ...place, ...settings };
    return sourceOf(await desk.api.post('/v1/sources', body));
  }

  async function sourceOf({ id, name }) {
    const folder = path.join(exchange, name);
    const source = {
      id,
      folder,
      put: (file, text) => fs.writeFileSync(path.join(folder, file), text),
      /** Lets so many seconds pass, and has the worker poll it. */
      async poll(seconds = 0) {
        await untilPolled(id);
        desk.platform.clock.instant += seconds * 1000;
        await desk.api.post(`/v1/sources/${id}/poll`);
        await untilPolled(id);
      },
      /** One poll sees the files, and the next finds them unchanged. */
      async deliver(files = {}) {
        for (const [file, text] of Object.entries(files)) source.put(file, text);
        await source.poll();
        await source.poll(6);
      },
      /** Oldest first. */
      files: async () => (await desk.api.get(`/v1/source-files?source=${id}`)).items.reverse(),
      statuses: async () => (await source.files()).map((file) => `${file.name} ${file.status}`),
    };
    await untilPolled(id);
    return source;
  }

  const untilPolled = (id) =>
    eventually(async () => {
      const { prisma } = desk.platform.app.get(Database);
      const { busyUntil, nextPollAt } = await prisma.source.findUnique({ where: { id } });
      const isDue = nextPollAt.getTime() <= desk.platform.clock.instant;
      if (isDue) await desk.platform.app.get(PollSchedule).queueDue();
      expect({ busyUntil, isDue }).toEqual({ busyUntil: null, isDue: false });
    });

  afterEach(async () => {
    const { items } = await desk.api.get('/v1/sources');
    for (const { id } of items.sort((a, b) => Number(!a.checks) - Number(!b.checks))) {
      await desk.api.call('DELETE', `/v1/sources/${id}`);
    }
  });

  return Object.assign(desk, {
    exchange,
    add,
    sourceOf,
    /** The messages of the open alerts of a kind. */
    async alerts(kind) {
      const { items } = await desk.api.get('/v1/alerts?status=open');
      return items.filter((alert) => alert.kind === kind).map(({ message }) => message);
    },
    /** The names of a source's imports, oldest first. */
    async importsOf(name) {
      const { items } = await desk.api.get('/v1/imports?limit=1000');
      return items.flatMap((each) => (each.actor === `source:${name}` ? each.name : [])).reverse();
    },
  });
}
