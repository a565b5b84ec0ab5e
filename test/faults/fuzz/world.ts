import * as basket from '../../support/basket.js';
import { eventually } from '../../support/client.js';

const { BASKET, CLOSES, csv, follower, pricesFile, weightsFile } = basket;

export const NOW = '2024-06-07T15:00:00Z';
const PASSWORD = 'a password that is long enough';
const EQUAL = {
  ...BASKET,
  id: 'EQUAL',
  engine: 'divisor',
  parameters: { ...BASKET.parameters, weighting: { scheme: 'equal' } },
  publication: { fixings: [{ name: 'Morning', time: '10:00', timeZone: 'America/New_York' }] },
};
const FILES = [
  pricesFile({ ...CLOSES, '2024-06-06': [105, 50] }),
  weightsFile('PAIR'),
  csv('index,date,symbol', 'EQUAL,2024-06-03,AAA', 'EQUAL,2024-06-03,BBB'),
  weightsFile('DRAFT'),
  basket.ZERO_INSTRUMENT,
  basket.ZERO_RATE,
  csv('symbol,type,name', 'AAA,common,Simulated A', 'CCC,common,Simulated C'),
  csv('exDate,symbol,type,amount', '2024-06-05,BBB,cash-dividend,0.5'),
  csv('date,symbol,close', '2024-06-03,CCC,10', '2024-06-04,CCC,1000'),
  csv('time,symbol,price', '2024-06-06T14:00:00Z,AAA,104'),
  weightsFile('PAIR', '2024-07-01'),
];
const TERMS = {
  'methodology-change': {
    date: '2024-09-03',
    parameters: { rebalance: { every: 'month', day: 'last business day' } },
  },
  'extraordinary-event': { date: '2024-06-12', event: 'delisting', symbol: 'BBB' },
  'off-schedule-rebalance': { date: '2024-06-12', members: [{ symbol: 'AAA', weight: '1' }] },
  'moved-rebalance': { date: '2024-07-01', toDate: '2024-07-02' },
  'expert-price': { date: '2024-06-07', symbol: 'AAA', price: '104' },
  'market-disruption': { date: '2024-06-07' },
  restatement: { date: '2024-06-05' },
  cessation: { date: '2025-06-02' },
};

/** A platform with something of every kind in it, and the values that name those things. */
export class World {
  constructor(platform, receiver, dice) {
    Object.assign(this, { platform, receiver, dice, api: platform.api });
  }

  async populate() {
    const { api, platform } = this;
    this.bystander = await platform.user('subscriber', { password: PASSWORD });
    this.caller = await platform.user(['admin', 'operator', 'committee'], { password: PASSWORD });
    const member = await platform.user('committee');
    await platform.user('committee');
    await api.post('/v1/webhooks', { url: this.receiver.url });
    for (const [at, text] of FILES.entries()) await api.import(`файл "${at}".csv`, text);
    await api.goLive([BASKET, EQUAL, follower('ABOVE', 'PAIR')], '2024-06-04');
    await api.post('/v1/indices', { ...BASKET, id: 'DRAFT' });
    await api.run('DRAFT');
    await api.run('ABOVE', '2024-06-06');
    await api.import('fix.csv', pricesFile({ '2024-06-05': [103] }), { reason: 'A correction' });
    await eventually(async () => {
      expect((await api.get('/v1/restatements?status=assessing')).items).toEqual([]);
    });
    const ticks = [{ symbol: 'AAA', price: '104', time: '2024-06-07T13:45:00Z' }];
    await api.post('/v1/ticks', { ticks });
    await member.post('/v1/proposals', { ...this.motion('cessation'), rationale: 'Unused' });
    await platform.sweep();
  }

  /** One from the list that the path lies under, but never the caller or the caller's key. */
  async idFor(path) {
    if (path.startsWith('/v1/indices/')) return this.valueFor('index');
    if (path.startsWith('/v1/users/')) return this.bystander.id;
    const list = {
      '/v1/api-keys': `/v1/api-keys?userId=${this.bystander.id}`,
      '/v1/fixings': '/v1/indices/EQUAL/fixings',
    };
    const prefix = path.slice(0, path.indexOf('/{'));
    const { body } = await this.api.request('GET', list[prefix] ?? prefix);
    return this.dice.pick(body.items ?? [])?.id ?? 1;
  }

  valueFor(name, schema = {}) {
    const { pick, below } = this.dice;
    const day = () => pick(['2024-06-03', '2024-06-05', '2024-06-05', '2024-06-06', '2024-07-01']);
    const index = () => pick(['PAIR', 'PAIR', 'EQUAL', 'EQUAL', 'ABOVE', 'DRAFT']);
    const byName = {
      index,
      indices: index,
      entitlements: index,
      date: day,
      after: () => '',
      symbol: () => pick(['AAA', 'BBB', 'CCC']),
      name: () => pick(['XNYS', 'levels.csv']),
      year: () => 2024,
      ratio: () => '2:1',
      url: () => this.receiver.url,
      userId: () => this.bystander.id,
    };
    if (Object.hasOwn(byName, name)) return byName[name]();
    if (/password/i.test(name)) return PASSWORD;
    const byFormat = {
      date: day,
      'date-time': () => NOW,
      decimal: () => pick(['0.5', '51', '103']),
      email: () => pick([this.bystander.email, `user${below(1e6)}@example.com`]),
      integer: () => Math.max(schema.minimum, 1 + below(2)),
    };
    return byFormat[schema.format ?? schema.type]?.() ?? 'text';
  }

  /** For the routes whose schemas do not say enough to make a body that would pass. */
  bodyFor(operation) {
    const { pick, below } = this.dice;
    const kind = pick(Object.keys(TERMS));
    const definition = pick([BASKET, EQUAL, follower('ABOVE', 'PAIR')]);
    const bodies = {
      'POST /v1/imports': () => pick(FILES),
      'POST /v1/reconciliations': () => csv('date,index,level', '2024-06-04,PAIR,1020.01'),
      'POST /v1/indices': () => ({ ...definition, id: pick(['DRAFT', `NEW${below(9)}`]) }),
      'POST /v1/proposals': () => ({ ...this.motion(kind), rationale: 'Why', noticeWaiver: 'Now' }),
      'POST /v1/proposals/preview': () => this.motion(kind),
    };
    return structuredClone(bodies[operation]?.());
  }

  /** The platform connects to the addresses that it is given, so each must be our own receiver's. */
  keepLocal(body) {
    if (typeof body !== 'object' || body === null) return;
    const { url, port } = this.receiver;
    if (typeof body.url === 'string' && URL.canParse(body.url)) body.url = url;
    if ('host' in body || 'port' in body) Object.assign(body, { host: '127.0.0.1', port });
    // A bucket with no endpoint would be Amazon's.
    if ('endpoint' in body || body.type === 's3') body.endpoint = url;
  }

  motion(kind) {
    return { kind, indices: [this.dice.pick(['PAIR', 'EQUAL'])], terms: TERMS[kind] };
  }
}
