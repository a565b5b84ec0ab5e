import { Random } from '#simulation';
import { BASKET, csv, follower, ZERO_INSTRUMENT, ZERO_RATE } from '../support/basket.js';
import { xnys } from '../support/engines.js';
import { eventually } from '../support/platform.js';
import { committeeOf } from './support.js';

const BASE = '2024-06-24';
const LAUNCH = '2024-06-26';
const SYMBOLS = ['AAA', 'BBB', 'CCC'];
const REASON = { reason: 'A simulated correction' };
const base = { date: BASE, value: '1000' };
const everyError = { thresholdBps: '0' };

export const DEFINITIONS = [
  { ...BASKET, id: 'EXACT', base, decimals: '6', corrections: everyError },
  {
    id: 'VOTED',
    name: 'Restated by its committee, which always approves',
    engine: 'divisor',
    base,
    decimals: '6',
    parameters: { returnType: 'gross', weighting: { scheme: 'price' } },
    corrections: { ...everyError, windowDays: '1' },
  },
  { ...BASKET, id: 'LAX', base, corrections: { thresholdBps: '15', windowDays: '2' } },
  { ...follower('ON-EXACT', 'EXACT', BASE), decimals: '6', corrections: everyError },
  { ...follower('ON-LAX', 'LAX', BASE), decimals: '6', corrections: everyError },
];

/** Does at random what a desk does, and keeps a plain model of the data as it should now stand. */
export class SimulatedDesk {
  today = BASE;
  days = [];
  /** The rows of each file, by the cells that are their key. */
  closes = new Map();
  dividends = new Map();
  weights = new Map();
  closures = new Set();

  constructor(platform, seed) {
    this.platform = platform;
    this.api = platform.api;
    this.random = new Random(`desk ${seed}`);
  }

  pick = (items) => items[Math.floor(this.random.uniform() * items.length)];
  pastDay = () => this.pick(this.days.slice(1).slice(this.pick([-2, -8])));
  price = () => this.random.between(97, 103).toFixed(2);

  async open() {
    this.committee = await committeeOf(this.platform);
    await this.api.import('rates.csv', ZERO_RATE);
    await this.api.import('instruments.csv', ZERO_INSTRUMENT);
    await this.api.import('members.csv', this.files()['members.csv']);
    for (const date of xnys.businessDays(BASE, LAUNCH)) await this.deliver(date);
    await this.api.goLive(DEFINITIONS, LAUNCH);
  }

  /** Returns what it did. */
  async step() {
    const often = [
      'nextDay',
      'nextDay',
      'nextDay',
      'correct',
      'correct',
      'correct',
      'vote',
      'vote',
    ];
    const name = this.pick([
      ...often,
      'withdraw',
      'changeDividend',
      'correctWeights',
      'changeCalendar',
    ]);
    return `${name} ${(await this[name]()) ?? ''}`;
  }

  async nextDay() {
    await this.deliver(xnys.next(this.today));
    await this.platform.sweep();
    return this.today;
  }

  async deliver(date) {
    const isNewMonth = date === BASE || date.slice(0, 7) !== this.today.slice(0, 7);
    this.days.push((this.today = date));
    this.platform.clock.set(`${date}T22:00:00Z`);
    if (isNewMonth) for (const id of ['EXACT', 'LAX']) await this.loadWeights(id, date);
    for (const symbol of SYMBOLS) this.closes.set(`${date},${symbol}`, this.price());
    const rows = SYMBOLS.map(
      (symbol) => `${date},${symbol},${this.closes.get(`${date},${symbol}`)}`,
    );
    await this.api.import('closes.csv', csv('date,symbol,close', ...rows));
  }

  /** By a few cents or by much. A close that was withdrawn comes back late. */
  async correct() {
    const key = `${this.pastDay()},${this.pick(SYMBOLS)}`;
    const near = (Number(this.closes.get(key) ?? 100) + this.random.between(-0.3, 0.3)).toFixed(2);
    this.closes.set(key, this.pick([near, this.price()]));
    await this.api.import(
      'fix.csv',
      csv('date,symbol,close', `${key},${this.closes.get(key)}`),
      REASON,
    );
    return key;
  }

  /** Only once published: a day that is still to be published would wait for the close. */
  async withdraw() {
    const date = this.pastDay();
    const symbol = this.pick(SYMBOLS);
    if (!this.closes.delete(`${date},${symbol}`)) return undefined;
    await this.settle();
    await this.api.post(`/v1/series/${symbol}/close/${date}/withdrawal`, REASON);
    return `${date},${symbol}`;
  }

  async changeDividend() {
    const key = this.pick([
      ...this.dividends.keys(),
      `${this.pastDay()},${this.pick(SYMBOLS)},cash-dividend`,
    ]);
    this.dividends.set(key, this.random.between(0.05, 1).toFixed(2));
    await this.api.import('actions.csv', this.files()['actions.csv'], REASON);
    return key;
  }

  async correctWeights() {
    const [id, date] = this.pick([...this.weights.keys()]).split(',');
    await this.loadWeights(id, date);
    return `${id},${date}`;
  }

  /** A day turns out to have been closed, or open after all. */
  async changeCalendar() {
    const date = this.pick([...this.closures, this.pastDay()]);
    if (this.weights.has(`EXACT,${date}`) || date === this.today) return undefined;
    await this.settle();
    const route = `/v1/calendars/XNYS/days/${date}`;
    if (this.closures.delete(date)) await this.api.post(`${route}/withdrawal`, REASON);
    else if (this.closures.add(date))
      await this.api.call('PUT', route, { kind: 'closure', ...REASON });
    return date;
  }

  /** One member's vote on each open proposal, so that other things happen between two votes. */
  async vote() {
    const { items } = await this.api.get('/v1/proposals?status=open');
    for (const { id, indices } of items) {
      const decision = indices.includes('LAX')
        ? this.pick(['approve', 'approve', 'reject'])
        : 'approve';
      const { status } = await this.pick(this.committee.members).request(
        'POST',
        `/v1/proposals/${id}/votes`,
        { decision },
      );
      // A member may have voted already, or the proposal may be under assessment again.
      expect([201, 409]).toContain(status);
    }
    return items.length;
  }

  async loadWeights(id, date) {
    const first = this.pick([20, 30, 40]);
    const rows = [first, 35, 65 - first].map(
      (weight, at) => `${id},${date},${SYMBOLS[at]},${weight / 100}`,
    );
    this.weights.set(`${id},${date}`, rows);
    await this.api.import('weights.csv', csv('index,date,symbol,weight', ...rows), REASON);
  }

  /** Waits until every index is published through today, and nothing is being assessed. */
  settle() {
    return eventually(async () => {
      const { items } = await this.api.get('/v1/indices');
      expect(items.map(({ id, latest }) => [id, latest.date])).toEqual(
        items.map(({ id }) => [id, this.today]),
      );
      expect((await this.api.get('/v1/restatements?status=assessing')).items).toEqual([]);
    });
  }

  /** Votes until the committee has nothing left to decide. */
  async clearAgenda() {
    do await this.settle();
    while ((await this.vote()) > 0);
    await this.settle();
  }

  files() {
    const rowsOf = (values) => [...values].map((cells) => cells.join());
    const files = {
      'rates.csv': ZERO_RATE,
      'instruments.csv': ZERO_INSTRUMENT,
      'members.csv': csv(
        'index,date,symbol',
        ...SYMBOLS.map((symbol) => `VOTED,${BASE},${symbol}`),
      ),
      'closes.csv': csv('date,symbol,close', ...rowsOf(this.closes)),
      'actions.csv': csv('exDate,symbol,type,amount', ...rowsOf(this.dividends)),
      'weights.csv': csv('index,date,symbol,weight', ...[...this.weights.values()].flat()),
      'calendar.csv': csv(
        'calendar,date,kind',
        ...[...this.closures].map((date) => `XNYS,${date},closure`),
      ),
    };
    return Object.fromEntries(
      Object.entries(files).filter(([, text]) => text.trim().includes('\n')),
    );
  }
}
