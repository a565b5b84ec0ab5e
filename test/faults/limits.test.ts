import { gzipSync } from 'node:zlib';
import * as formats from '#formats';
import { MAX_OPEN_PROPOSALS } from '#governance';
import { MAX_DEFINITIONS_PER_REQUEST } from '#indices';
import { MAX_TICK_AGE_DAYS, MAX_TICK_LEAD_SECONDS } from '#intraday';
import { MAX_AGENT_FILE_BYTES } from '#proof';
import { MAX_RECIPIENTS } from '#delivery';
import { MAX_FLOW_INDICES } from '#runs';
import { MAX_JSON_BYTES, MAX_JSON_DEPTH } from '../../apps/api/http/body.js';
import { MAX_STREAMS, MAX_STREAMS_PER_USER } from '../../apps/api/intraday/stream.controller.js';
import { MAX_WITHHOLDING_RATES } from '../../libs/engines/divisor/parameters.js';
import * as universeLimits from '../../libs/engines/divisor/universe-parameters.js';
import { workbook } from '../formats/support.js';
import { openStream } from '../intraday/stream.js';
import { BASKET, CLOSES, csv, follower, pricesFile, weightsFile } from '../support/basket.js';
import { Client } from '../support/client.js';
import { startCapped, times } from './support/capped.js';
import { IS_LONG, longTest } from '../support/long.js';

const HEADER = 'date,symbol,close';
const ROW = '2024-06-03,NEW,1';
let server, api;

beforeAll(async () => {
  server = await startCapped();
  ({ api } = server);
  await api.import('prices.csv', pricesFile(CLOSES));
  await api.import('weights.csv', weightsFile('PAIR'));
  await api.goLive(BASKET, '2024-06-05');
});
afterAll(() => server.stop());

/** The answer must give the figure, with or without its commas. */
function expectRefused({ status, body }, limit, expectedStatus = 413) {
  expect(JSON.stringify(body).replaceAll(',', '')).toMatch(new RegExp(`\\b${limit}\\b`));
  expect(status).toBe(expectedStatus);
}

const tryFile = (content) => api.request('POST', '/v1/imports?name=file.csv&dryRun=true', content);
const tryDefinitions = (content) => api.request('POST', '/v1/indices?dryRun=true', content);

describe('a file is read at the limit, and refused one past it', () => {
  const sheet = (at) => [`S${at}`, at === 0 ? [HEADER.split(','), ROW.split(',')] : []];
  test.each([
    ['MAX_TITLE_ROWS', (count) => csv(...times(count, () => 'A title'), HEADER, ROW)],
    ['MAX_FOOTER_ROWS', (count) => csv(HEADER, ROW, ...times(count, () => 'Source: simulated'))],
    ['MAX_SYMBOL_LENGTH', (count) => csv(HEADER, `2024-06-03,${'A'.repeat(count)},1`)],
    ['MAX_NUMBER_LENGTH', (count) => csv(HEADER, `2024-06-03,NEW,1.${'0'.repeat(count - 2)}`)],
    ['MAX_TEXT_LENGTH', (count) => csv('symbol,name', `NEW,${'a'.repeat(count)}`)],
    ['MAX_STALE_DAYS', (count) => csv('symbol,maxStaleDays', `NEW,${count}`)],
    ['MAX_COLUMNS', (count) => csv(HEADER, ROW + ','.repeat(count - 3))],
    ['MAX_SHEETS', (count) => workbook(Object.fromEntries(times(count, sheet)))],
  ])('%s', async (name, fileOf) => {
    expect(await tryFile(fileOf(formats[name]))).toMatchObject({ status: 201 });
    // Too large a file is 413. A cell or a row that is wrong is bad input like any other.
    const status = ['MAX_COLUMNS', 'MAX_SHEETS'].includes(name) ? 413 : 422;
    expectRefused(await tryFile(fileOf(formats[name] + 1)), formats[name], status);
  });

  test.each([
    ['1800-01-01', '1799-12-31'],
    ['2199-12-31', '2200-01-01'],
  ])('the date %s', async (last, past) => {
    const fileOf = (date) => csv('exDate,symbol,type,amount', `${date},NEW,cash-dividend,1`);
    expect(await tryFile(fileOf(last))).toMatchObject({ status: 201 });
    expect(await tryFile(fileOf(past))).toMatchObject({ status: 422 });
  });
});

describe('definitions one past a limit are refused', () => {
  const divisor = { ...universeLimits, MAX_WITHHOLDING_RATES };
  const universe = (settings) => ({ universe: settings });
  const letters = (at) => String.fromCharCode(65 + Math.floor(at / 26), 65 + (at % 26));
  test.each([
    ['MAX_INCLUDED_SYMBOLS', (count) => universe({ include: times(count, (at) => `S${at}`) })],
    ['MAX_EXCLUDED_SYMBOLS', (count) => universe({ exclude: times(count, (at) => `S${at}`) })],
    [
      'MAX_FILTERS',
      (count) => universe({ where: Object.fromEntries(times(count, (at) => [`a${at}`, 'x'])) }),
    ],
    [
      'MAX_FILTER_VALUES',
      (count) => universe({ where: { sector: times(count, (at) => `S${at}`) } }),
    ],
    ['MAX_UNIVERSE_TYPES', (count) => universe({ types: times(count, (at) => `type${at}`) })],
    ['MAX_DIVIDEND_YEARS', (count) => universe({ minDividendYears: count })],
    [
      'MAX_WITHHOLDING_RATES',
      (count) => ({ withholding: Object.fromEntries(times(count, (at) => [letters(at), '0.1'])) }),
    ],
  ])('%s', async (name, parametersOf) => {
    const parameters = { weighting: { scheme: 'equal' }, ...parametersOf(divisor[name] + 1) };
    const definition = { ...BASKET, id: 'NEW', engine: 'divisor', parameters };
    expectRefused(await tryDefinitions(definition), divisor[name], 422);
  });

  test.each([
    ['definitions', 413, MAX_DEFINITIONS_PER_REQUEST, (count) => times(count, () => ({ id: 'A' }))],
    [
      'aliases',
      422,
      formats.MAX_YAML_ALIASES,
      (count) => `a: &a 1\nb: [${times(count, () => '*a')}]`,
    ],
    ['tokens', 413, formats.MAX_YAML_TOKENS, (count) => `[${times(count / 2, () => 'a')}]`],
  ])('%s', async (_, status, limit, make) => {
    expectRefused(await tryDefinitions(make(limit + 1)), limit, status);
  });

  test('bytes, also when gzipped', async () => {
    const text = '#'.repeat(formats.MAX_DEFINITION_BYTES + 1);
    for (const content of [text, gzipSync(text)]) {
      expectRefused(await tryDefinitions(content), formats.MAX_DEFINITION_BYTES / 2 ** 20);
    }
  });

  longTest('the indices of one run', async () => {
    const basketOf = (id, members) => {
      const constituents = members.map((member) => ({ series: `index:${member.id}`, weight: 0 }));
      const parameters = { ...BASKET.parameters, constituents };
      return { ...BASKET, id, engine: 'multi-asset-basket', parameters };
    };
    // With three branches, the top and the root, these make one too many.
    const leaves = times(MAX_FLOW_INDICES - 4, (at) => follower(`LEAF${at}`, 'ROOT'));
    const branches = times(3, (at) => basketOf(`B${at}`, leaves.slice(200 * at, 200 * (at + 1))));
    await api.post('/v1/indices', [
      { ...BASKET, id: 'ROOT' },
      ...leaves,
      ...branches,
      basketOf('TOP', branches),
    ]);
    expectRefused(await api.request('POST', '/v1/indices/TOP/runs', {}), MAX_FLOW_INDICES);
  });
});

describe('requests', () => {
  test('each length, count and number that the OpenAPI document bounds', async () => {
    const { paths, components } = await api.get('/openapi.json');
    const pastOf = ({ maxLength, maxItems, maximum }) =>
      (maxLength && [maxLength, 'a'.repeat(maxLength + 1)]) ??
      (maxItems && [maxItems, times(maxItems + 1, () => 'a')]) ??
      (maximum && [maximum, maximum + 1]);
    let tried = 0;
    for (const [template, methods] of Object.entries(paths)) {
      for (const [method, { requestBody, ...operation }] of Object.entries(methods)) {
        if (!/admin|operator|anyone/.test(operation['x-roles'].join())) continue;
        const ref = requestBody?.content['application/json']?.schema.$ref?.split('/').at(-1);
        const fields = Object.entries(components.schemas[ref]?.properties ?? {});
        // A body is checked first, so the path and query are tried on the routes that take none.
        const inBody = fields.map(([name, schema]) => ({ name, schema, in: 'body' }));
        for (const { name, schema, in: place } of ref ? inBody : operation.parameters) {
          const [limit, value] = pastOf(schema) ?? [];
          // A longer text meets the limit on a body first, which the next test tries.
          if (!limit || schema.maxLength >= MAX_JSON_BYTES) continue;
          const valid = (key) => validValue(operation.parameters.find((p) => p.name === key));
          const fill = (_, key) => (place === 'path' && key === name ? value : valid(key));
          const needed = operation.parameters.filter((p) => p.in === 'query' && p.required);
          const query = new URLSearchParams(needed.map((p) => [p.name, validValue(p)]));
          if (place === 'query') {
            query.delete(name);
            for (const item of [value].flat()) query.append(name, item);
          }
          const body = place === 'body' ? { [name]: value } : undefined;
          const path = `${template.replace(/\{(\w+)\}/g, fill)}?${query}`;
          const { status, body: problem } = await api.request(method.toUpperCase(), path, body);
          const isNamed = problem.errors?.some((fault) => fault.place === name);
          expect([template, name, status, isNamed]).toEqual([template, name, 422, true]);
          tried++;
        }
      }
    }
    expect(tried).toBeGreaterThan(100);
  });

  test('the bytes and the depth of a JSON body', async () => {
    const padded = (size) => '{"ticks":[{"symbol":"A","price":"1"}]}'.padEnd(size);
    await api.post('/v1/ticks', padded(MAX_JSON_BYTES));
    const send = (body) => api.request('POST', '/v1/ticks', body);
    expectRefused(await send(padded(MAX_JSON_BYTES + 1)), MAX_JSON_BYTES / 2 ** 20);
    const depth = MAX_JSON_DEPTH + 1;
    expectRefused(await send(`{"a":${'['.repeat(depth)}${']'.repeat(depth)}}`), MAX_JSON_DEPTH);
  });

  test.each([
    ['/v1/imports?name=file.csv', formats.MAX_FILE_BYTES],
    ['/v1/reconciliations', MAX_AGENT_FILE_BYTES],
  ])('%s refuses a file by its declared length, unread', async (path, limit) => {
    const answer = await server.upload(path, [HEADER], { 'Content-Length': limit + 1 });
    expectRefused(answer, limit / 2 ** 20);
  });

  test.each([
    [MAX_TICK_AGE_DAYS, -MAX_TICK_AGE_DAYS * 86_400 - 1],
    [MAX_TICK_LEAD_SECONDS, MAX_TICK_LEAD_SECONDS + 30],
  ])('a tick too far from now (%i)', async (limit, seconds) => {
    const ticks = [{ symbol: 'A', price: '1', time: new Date(Date.now() + seconds * 1000) }];
    expectRefused(await api.request('POST', '/v1/ticks', { ticks }), limit, 422);
  });

  test('webhooks', async () => {
    // Paused, and to a name that is reserved never to exist, so nothing is sent.
    const webhook = { url: 'https://receiver.invalid/', paused: true };
    for (let count = 0; count < MAX_RECIPIENTS.webhook; count++)
      await api.post('/v1/webhooks', webhook);
    expectRefused(await api.request('POST', '/v1/webhooks', webhook), MAX_RECIPIENTS.webhook);
  });

  test('streams, for a user and, in the long form, in all', async () => {
    const streams = [];
    const open = async (client) => streams[streams.push(await openStream(client, 'PAIR')) - 1];
    try {
      while (streams.length < (IS_LONG ? MAX_STREAMS : MAX_STREAMS_PER_USER)) {
        const user = await newUser(`reader${streams.length}`, 'operator');
        const opened = await Promise.all(times(MAX_STREAMS_PER_USER, () => open(user)));
        expect(new Set(opened.map(({ status }) => status))).toEqual(new Set([200]));
        expect((await openStream(user, 'PAIR')).status).toBe(429);
      }
      expect((await open(api)).status).toBe(IS_LONG ? 429 : 200);
    } finally {
      for (const stream of streams) stream.close();
    }
  });

  longTest(
    'open proposals',
    async () => {
      for (const name of ['first', 'second', 'third']) await newUser(name, 'committee');
      const terms = { date: '2024-06-04' };
      const proposal = { kind: 'restatement', indices: ['PAIR'], terms, rationale: 'A test' };
      const propose = () => api.request('POST', '/v1/proposals', proposal);
      for (let count = 0; count < MAX_OPEN_PROPOSALS; count++) {
        expect(await propose()).toMatchObject({ status: 201 });
      }
      expectRefused(await propose(), MAX_OPEN_PROPOSALS, 409);
    },
    600_000,
  );
});

function validValue({ name, schema }) {
  if (schema.enum) return schema.enum[0];
  if (schema.format === 'uuid') return '00000000-0000-4000-8000-000000000000';
  return name === 'date' || schema.format === 'date' ? '2024-06-03' : `${schema.minimum ?? 1}`;
}

async function newUser(name, role) {
  const user = await api.post('/v1/users', { email: `${name}@example.com`, name, roles: [role] });
  return new Client(server.url, (await api.post('/v1/api-keys', { userId: user.id })).key);
}
