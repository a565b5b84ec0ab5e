import fs from 'node:fs';
import { buffer } from 'node:stream/consumers';

const FIRST_DAY = '2023-05-01';
const BASE = { date: '2024-06-28', value: 1000 };
const LAUNCHED_THROUGH = '2024-08-02';
const PUBLISHED_THROUGH = '2024-08-13';
const LAST_DAY = '2024-09-17';
const SPIN_OFF = '2024-07-15';
const RIGHTS = '2024-07-22';

const INCOME = ['SIM-A', 'SIM-B', 'SIM-C', 'SIM-D'];
const PLAIN = ['SIM-X', 'SIM-Y', 'SIM-Z'];

const ACTIONS = [
  'exDate,symbol,type,amount,ratio,otherSymbol',
  ...INCOME.map((symbol) => `2024-05-01,${symbol},cash-dividend,2,,`),
  `${SPIN_OFF},SIM-A,spin-off,,1,SIM-KID`,
  `${RIGHTS},SIM-B,rights,20,1:2,`,
];

const common = { base: BASE, decimals: 6, corrections: { thresholdBps: 0 } };
const DEFINITIONS = [
  {
    ...common,
    id: 'INCOME',
    name: 'Simulated income index',
    engine: 'divisor',
    parameters: {
      universe: { types: ['common'], minDividendYears: 1, minYield: '1%' },
      weighting: { scheme: 'yield-variance' },
      determination: { every: 'month', day: 'first wednesday' },
      rebalance: { every: 'month', day: 'second friday' },
    },
  },
  {
    ...common,
    id: 'PLAIN',
    name: 'Simulated price-weighted index',
    engine: 'divisor',
    parameters: { weighting: { scheme: 'price' } },
  },
  {
    ...common,
    id: 'EXCESS',
    name: 'Simulated excess return of the income index',
    engine: 'excess-return',
    parameters: { underlying: 'index:INCOME', rate: 'SIM-RATE' },
  },
];

/**
 * An optimised index whose members have a spin-off and a rights issue, an index that reads it, and one
 * with two approved delistings, of which the second is yet to come. All data is simulated.
 */
export async function fillReviewed({ api, post, command, approve }, target) {
  const load = (name, rows) =>
    api.json('POST', '/v1/imports', { query: { name }, body: `${rows.join('\n')}\n` });
  const closes = await simulatedCloses();
  const closesOf = (after, through) => [
    'date,symbol,close',
    ...closes.filter(([date]) => after < date && date <= through).map((row) => row.join()),
  ];
  const members = PLAIN.map((symbol) => `PLAIN,${BASE.date},${symbol}`);
  await load('instruments.csv', ['symbol,type', ...INCOME.map((symbol) => `${symbol},common`)]);
  await load('actions.csv', ACTIONS);
  await load('members.csv', ['index,date,symbol', ...members]);
  await load('simulated-history.csv', closesOf('', LAUNCHED_THROUGH));
  await post('/v1/indices', DEFINITIONS);
  for (const { id } of DEFINITIONS) {
    command('run', id, '--to', LAUNCHED_THROUGH);
    command('launch', id);
  }
  for (const [symbol, date] of Object.entries({ 'SIM-Z': '2024-08-08', 'SIM-Y': '2024-08-20' })) {
    const terms = { event: 'delisting', symbol, date, action: { type: 'delisting' } };
    const motion = { kind: 'extraordinary-event', indices: ['PLAIN'], terms };
    await approve(await post('/v1/proposals', { ...motion, rationale: 'A simulated delisting' }));
  }
  await load('simulated-live.csv', closesOf(LAUNCHED_THROUGH, PUBLISHED_THROUGH));
  for (const { id } of DEFINITIONS) command('run', id, '--to', PUBLISHED_THROUGH);

  fs.writeFileSync(`${target}.json`, `${JSON.stringify(await served(api, command), null, 2)}\n`);
  fs.writeFileSync(`${target}-next.csv`, `${closesOf(PUBLISHED_THROUGH, LAST_DAY).join('\n')}\n`);
  const pack = await api.open('GET', '/v1/indices/INCOME/levels/2024-08-07/evidence.zip');
  fs.writeFileSync(`${target}-evidence.zip`, await buffer(pack));
}

/** Each index's levels, and the manifests of a back-tested day and a live one. */
async function served(api, command) {
  const indices = {};
  for (const { id } of DEFINITIONS) {
    const manifests = {};
    for (const date of [SPIN_OFF, '2024-08-07']) {
      manifests[date] = await api.json('GET', `/v1/indices/${id}/files/${date}/manifest.json`);
    }
    indices[id] = { levels: command('levels', id), manifests };
  }
  return indices;
}

/** Random walks. The child takes 40% of its parent, and the rights dilute their issuer. */
async function simulatedCloses() {
  const { Random, simulatedCalendar } = await import('#simulation');
  const days = simulatedCalendar().businessDays(FIRST_DAY, LAST_DAY);
  const walk = (symbol, from, start) => {
    const random = new Random(symbol);
    let price = start;
    return days
      .filter((date) => date >= from)
      .map((date) => {
        if (symbol === 'SIM-A' && date === SPIN_OFF) price *= 0.6;
        if (symbol === 'SIM-B' && date === RIGHTS) price = (2 * price + 20) / 3;
        if (date > from) price *= 1 + 0.008 * random.normal();
        return [date, symbol, price.toFixed(2)];
      });
  };
  const income = INCOME.flatMap((symbol) => walk(symbol, FIRST_DAY, 50));
  const [, , parent] = income.find(([date, symbol]) => date === SPIN_OFF && symbol === 'SIM-A');
  return [
    ...income,
    ...walk('SIM-KID', SPIN_OFF, (Number(parent) * 0.4) / 0.6),
    ...PLAIN.flatMap((symbol) => walk(symbol, BASE.date, 50)),
    ...days.filter((date) => date >= BASE.date).map((date) => [date, 'SIM-RATE', '5']),
  ];
}
