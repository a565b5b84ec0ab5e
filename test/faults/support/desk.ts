import { isRunning, sha256 } from '#platform';
import { addDays } from '#values';
import { startReceiver } from '../../delivery/receiver.js';
import { freshLevels } from '../../restatement/support.js';
import { BASKET, csv, follower, weightsFile } from '../../support/basket.js';
import { eventually } from '../../support/client.js';

const BASE = BASKET.base.date;
/** The long form runs into July, whose rebalance would wait for its file. */
const REBALANCE_DAYS = [BASE, '2024-07-01'];
const basket = (id) => ({ ...BASKET, id });
const EQUAL = {
  ...basket('EQUAL'),
  engine: 'divisor',
  parameters: { ...BASKET.parameters, weighting: { scheme: 'equal' } },
};
/** All read AAA, so each correction of it restates each of them, however old the day. */
export const DEFINITIONS = [basket('PAIR'), basket('TWIN'), EQUAL, follower('ABOVE', 'PAIR')].map(
  (definition) => ({ ...definition, calendar: 'WEEKDAYS', corrections: { thresholdBps: '0' } }),
);
export const IDS = DEFINITIONS.map(({ id }) => id);

/** The vendor and the subscriber of a site. It remembers what it sent, and what it was told. */
export class Desk {
  days = [BASE];
  corrections = 0;
  files = [];
  acknowledged = [];
  /** The feed, as read bit by bit with a cursor. */
  followed = [];
  /** Their ids, by the receiver's path. */
  webhooks = {};

  constructor(site, dice) {
    Object.assign(this, { site, dice });
  }

  async open() {
    const { api } = this.site;
    this.receiver = await startReceiver();
    for (const text of [
      csv('symbol,type', 'ZERO,rate'),
      ...REBALANCE_DAYS.flatMap((date) => [weightsFile('PAIR', date), weightsFile('TWIN', date)]),
      csv('index,date,symbol', `EQUAL,${BASE},AAA`, `EQUAL,${BASE},BBB`),
      csv('date,symbol,close', '2024-05-31,ZERO,0'),
    ]) {
      await this.deliver(this.fileOf(text));
    }
    await this.deliver(this.closesOf(BASE));
    await api.goLive(DEFINITIONS, BASE);
    for (const path of ['/steady', '/fickle']) {
      this.webhooks[path] = (await api.post('/v1/webhooks', { url: this.receiver.url + path })).id;
    }
    this.webhookFrom = (await api.get('/v1/feed')).items.length;
  }

  /** The days are in the past, so each is due as soon as its closes arrive. */
  nextDay() {
    const last = this.days.at(-1);
    this.days.push(addDays(last, new Date(last).getUTCDay() === 5 ? 3 : 1));
    return this.closesOf(this.days.at(-1));
  }

  /** Of the day before the latest, to a price above any that it had. */
  correction() {
    const close = 106 + ++this.corrections / 4;
    const text = csv('date,symbol,close', `${this.days.at(-2)},AAA,${close}`);
    return this.fileOf(text, { reason: 'The vendor sent a correction' });
  }

  /** One try. Gives the report, or nothing if the answer was 503 or never came. */
  async send(file, api = this.site.api) {
    const path = `/v1/imports?${new URLSearchParams(file.query)}`;
    const response = await api.request('POST', path, file.text).catch(() => undefined);
    if (!response || response.status === 503) return undefined;
    expect(response).toMatchObject({ status: 201 });
    const { id, added, corrected } = response.body;
    // Whatever became of an earlier try, it stored the whole file or none of it.
    expect([0, file.rows]).toContain(added + corrected);
    this.acknowledged.push({ id, sha256: sha256(file.text) });
    return response.body;
  }

  /** As a vendor does, sends a file until it is acknowledged. */
  async deliver(file) {
    for (let tries = 0; tries < 20; tries++) {
      await this.site.untilReady();
      if (await this.send(file)) return;
    }
    throw new Error(`${file.query.name} was never acknowledged`);
  }

  /** Waits, without lending a hand, until every level is what the files alone give. */
  async untilSettled() {
    const fresh = await freshLevels(DEFINITIONS, this.files, this.days.at(-1));
    await eventually(async () => {
      const { api } = this.site;
      const { items } = await api.get(`/v1/feed?after=${this.followed.length}`);
      this.followed.push(...items);
      for (const id of IDS) expect({ [id]: await api.levels(id) }).toEqual({ [id]: fresh[id] });
      expect((await api.get('/v1/restatements?status=assessing')).items).toEqual([]);
    }, 90_000);
  }

  async expectSound() {
    const { api, running, started } = this.site;
    const { items: feed } = await api.get('/v1/feed?limit=10000');
    expect(feed.map(({ cursor }) => Number(cursor))).toEqual(feed.map((_, at) => at + 1));
    expect(feed.slice(0, this.followed.length)).toEqual(this.followed);
    for (const id of IDS) await this.expectToldOnce(id, feed);

    const { items: imports } = await api.get('/v1/imports?limit=10000');
    const stored = imports.map(({ id, sha256 }) => ({ id, sha256 }));
    expect(stored).toEqual(expect.arrayContaining(this.acknowledged));
    const sent = this.files.map((text) => sha256(text));
    expect(stored.filter((each) => !sent.includes(each.sha256))).toEqual([]);

    const { items: alerts } = await api.get('/v1/alerts?limit=10000');
    expect(alerts.filter(({ kind }) => kind === 'failure')).toEqual([]);
    const lines = started.flatMap(({ stderr }) => stderr.split('\n').slice(0, -1));
    expect(lines.filter((line) => !line.startsWith('{') || /"status":500/.test(line))).toEqual([]);
    expect([...running].filter(({ pid }) => !isRunning(pid))).toEqual([]);
  }

  async deliveries(path) {
    const route = `/v1/webhooks/${this.webhooks[path]}/deliveries?limit=10000`;
    return (await this.site.api.get(route)).items;
  }

  /** Delivery is at least once, so an event may have come twice. */
  async untilDelivered(path) {
    const feed = await this.site.api.get(`/v1/feed?limit=10000&after=${this.webhookFrom}`);
    await eventually(async () => {
      const received = this.receiver.at(path).map(({ body }) => JSON.parse(body));
      expect(received).toEqual(expect.arrayContaining(feed.items));
      const statuses = (await this.deliveries(path)).map(({ status }) => status);
      expect(statuses).toEqual(feed.items.map(() => 'delivered'));
    }, 120_000);
  }

  /** One publication a day and one restatement a correction, which add up to the levels served. */
  async expectToldOnce(id, feed) {
    const events = (type) => feed.filter((event) => event.index === id && event.type === type);
    const published = events('publication').map(({ data }) => data);
    expect(published.map(({ date }) => date)).toEqual(this.days.slice(1));
    expect(events('restatement')).toHaveLength(this.corrections);
    const told = new Map();
    const restated = events('restatement').flatMap(({ data }) => data.levels);
    for (const { date, level, version } of [...published, ...restated]) {
      expect(version).toBe((told.get(date)?.version ?? 0) + 1);
      told.set(date, { date, level, version });
    }
    const { items } = await this.site.api.get(`/v1/indices/${id}/levels?from=${this.days[1]}`);
    expect(items).toMatchObject([...told.values()]);
  }

  closesOf(date) {
    const near = (price) => (price * (0.95 + this.dice.below(1000) / 10_000)).toFixed(2);
    const rows = [`${date},AAA,${near(100)}`, `${date},BBB,${near(50)}`, `${date},ZERO,0`];
    return this.fileOf(csv('date,symbol,close', ...rows));
  }

  fileOf(text, options = {}) {
    const name = `file-${this.files.push(text)}.csv`;
    return { text, rows: text.split('\n').length - 2, query: { name, ...options } };
  }
}
