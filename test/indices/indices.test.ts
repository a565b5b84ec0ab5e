import { Definitions, Indices } from '#indices';
import { Database } from '#platform';
import {
  BASKET,
  CLOSES,
  csv,
  follower,
  LEVELS,
  pricesFile,
  weightsFile,
  ZERO_INSTRUMENT,
  ZERO_RATE,
} from '../support/basket.js';
import { eventually } from '../support/client.js';
import { startPlatform } from '../support/platform.js';

let platform, api;
beforeAll(async () => {
  platform = await startPlatform({ now: '2024-06-05T21:00:00Z' });
  api = platform.api;
  await api.import('prices.csv', pricesFile(CLOSES));
  await api.import('rates.csv', ZERO_RATE);
  await api.import('instruments.csv', ZERO_INSTRUMENT);
  await api.import('weights.csv', weightsFile('PAIR'));
  await api.goLive(BASKET, '2024-06-05');
});
afterAll(() => platform.stop());

const apply = (body, query = '') => api.request('POST', `/v1/indices${query}`, body);
const launch = (id) => api.request('POST', `/v1/indices/${id}/launch`);
const cash = (id, date) => ({
  ...follower(id, 'PAIR', date),
  engine: 'cash',
  parameters: { rate: 'ZERO' },
});

describe('definitions', () => {
  test('a number in YAML keeps every digit, and applying again changes nothing', async () => {
    const yaml = `id: EXACT\nname: Cash\nengine: cash\ndecimals: 20\nbase: { date: 2024-06-03, value: 0.12345678901234567891 }\nparameters: { rate: ZERO }`;
    expect((await apply(yaml)).body.items).toEqual([
      { id: 'EXACT', status: 'draft', definitionVersion: 1, change: 'created' },
    ]);
    expect((await apply(yaml)).body.items[0].change).toBe('unchanged');
    await api.run('EXACT', '2024-06-03');
    expect(await api.levels('EXACT')).toEqual({ '2024-06-03': '0.12345678901234567891' });
  });

  test('a changed draft gets a new version and loses its levels', async () => {
    await apply(follower('CHANGED', 'PAIR'));
    await api.run('CHANGED', '2024-06-05');
    await apply({ ...follower('CHANGED', 'PAIR'), decimals: 4 });
    expect(await api.levels('CHANGED')).toEqual({});
    expect((await api.get('/v1/indices/CHANGED/definitions')).items).toHaveLength(2);
  });

  test('one refused definition refuses them all', async () => {
    const { status, body } = await apply([follower('NEW', 'PAIR'), { ...BASKET, name: 'Renamed' }]);
    expect([status, body.detail]).toEqual([409, expect.stringContaining('PAIR is live')]);
    expect((await apply(follower('NEW', 'PAIR'), '?dryRun=true')).status).toBe(201);
    expect((await api.request('GET', '/v1/indices/NEW')).status).toBe(404);
  });

  test('an unknown upstream, or a cycle through stored indices, is refused with the path', async () => {
    expect((await apply(follower('A', 'NOWHERE'))).body.detail).toContain('A → NOWHERE');
    await apply([follower('B', 'A'), follower('A', 'PAIR')]);
    expect((await apply(follower('A', 'B'))).body).toMatchObject({
      status: 422,
      detail: expect.stringContaining('A → B → A'),
    });
  });

  test('whoever waits for an index gets the definition that was stored meanwhile', async () => {
    const { app } = platform;
    const database = app.get(Database);
    await apply(follower('AWAITED', 'PAIR'));
    const amended = { ...follower('AWAITED', 'PAIR'), name: 'Amended' };
    let waiting;
    await database.transaction(async (tx) => {
      await app.get(Definitions).amend(tx, 'system', [amended], 'A test');
      waiting = database.transaction((other) => app.get(Indices).lock(other, 'AWAITED'));
      const sql = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'transactionid'`;
      await eventually(async () => expect(await platform.sql(sql)).not.toEqual([]));
    });
    expect(await waiting).toMatchObject({ definitionVersion: 2, definition: { name: 'Amended' } });
  });

  test('every template is a valid set of definitions', async () => {
    const { items } = await api.get('/v1/templates');
    expect(items.length).toBeGreaterThan(5);
    for (const { text, indices } of items) {
      expect((await apply(text, '?dryRun=true')).body.items).toHaveLength(indices.length);
    }
  });
});

describe('launching', () => {
  test('it needs levels and a live upstream, and happens once', async () => {
    await apply([follower('UP', 'PAIR'), follower('DOWN', 'UP')]);
    expect((await launch('UP')).body.detail).toContain('has no levels');
    await api.run('DOWN', '2024-06-05');
    expect((await launch('DOWN')).body.detail).toContain('Launch UP first');
    const statuses = [await launch('UP'), await launch('DOWN'), await launch('DOWN')].map(
      ({ status }) => status,
    );
    expect(statuses).toEqual([200, 200, 409]);
  });

  test('a history that a correction has overtaken is refused, and other new data is no bar', async () => {
    await api.import('rate.csv', csv('date,symbol,close', '2024-05-31,RATE,3.6'));
    await apply({ ...follower('STALE'), engine: 'cash', parameters: { rate: 'RATE' } });
    await api.run('STALE', '2024-06-05');
    await api.import('rate.csv', csv('date,symbol,close', '2024-06-04,RATE,7.2'));
    expect((await launch('STALE')).body.detail).toMatch(/changed.*2024-06-05/);
    await api.run('STALE', '2024-06-05');
    await api.import('rate.csv', csv('date,symbol,close', '2024-06-05,RATE,1'));
    expect((await launch('STALE')).status).toBe(200);
    // 100 × (1 + 3.6% / 360) × (1 + 7.2% / 360) = 100.030002
    expect((await api.levels('STALE'))['2024-06-05']).toBe('100.03');
  });

  test('a history whose last day has since been closed is refused', async () => {
    const header = 'calendar,date,kind,timeZone,usualClose';
    await api.import('own.csv', csv(header, 'LAST,2024-01-01,holiday,America/New_York,16:00'));
    await apply({ ...cash('SHUT'), calendar: 'LAST' });
    await api.run('SHUT', '2024-06-05');
    await api.import('closure.csv', csv('calendar,date,kind', 'LAST,2024-06-05,closure'));
    expect((await launch('SHUT')).body.detail).toMatch(/changed.*2024-06-05/);
    await api.run('SHUT', '2024-06-05');
    expect((await launch('SHUT')).body.backTestedThrough).toBe('2024-06-04');
  });

  test('a history is scaled by its base date, also when it is run to an earlier day', async () => {
    const scaled = { ...follower('SCALED', 'SOURCE', '2024-06-05'), firstValueDate: '2024-06-03' };
    await apply([follower('SOURCE', 'PAIR'), scaled]);
    await api.run('SCALED', '2024-06-04');
    // The source is 100, 102 and 101, and the last of those is to be 100.
    expect(await api.levels('SCALED')).toEqual({ '2024-06-03': '99.01', '2024-06-04': '100.99' });
    await launch('SOURCE');
    expect((await launch('SCALED')).body.detail).toContain('through its base date, 2024-06-05');
  });

  test("a live index's base date cannot be closed, and a draft's fails its run", async () => {
    const close = (date) =>
      api.request('PUT', `/v1/calendars/XNYS/days/${date}`, { kind: 'closure', reason: 'A storm' });
    expect((await close('2024-06-03')).body).toMatchObject({
      status: 409,
      detail: expect.stringContaining('is based on that day'),
    });
    await apply(cash('STORM', '2024-08-01'));
    await close('2024-08-01');
    expect((await api.run('STORM', '2024-08-05')).error).toContain('no business day of XNYS');
  });

  test.each([
    ['live', 'OPENED', 'POST', '/withdrawal', {}],
    ['ceased', 'ENDED', 'PUT', '', { kind: 'closure' }],
  ])('a %s index keeps a base date that was opened for it', async (status, id, ...change) => {
    const [method, path, body] = change;
    const sunday = '2024-06-02';
    const header = 'calendar,date,kind,timeZone,usualClose';
    await api.import('own.csv', csv(header, `${id},2024-01-01,holiday,America/New_York,16:00`));
    await api.import('open.csv', csv('calendar,date,kind', `${id},${sunday},open`));
    await api.goLive({ ...cash(id, sunday), calendar: id }, '2024-06-05');
    if (status === 'ceased') {
      const sql = `UPDATE indices SET status = 'ceased', final_day = '2024-06-05' WHERE id = $1`;
      await platform.sql(sql, [id]);
    }
    const day = `/v1/calendars/${id}/days/${sunday}`;
    const answer = await api.request(method, day + path, { ...body, reason: 'A mistake' });
    expect([answer.status, answer.body.detail]).toEqual([
      409,
      `${sunday} cannot be closed: ${id} is based on that day`,
    ]);
  });

  test('levels of days to come cannot be made official', async () => {
    await apply(cash('AHEAD'));
    await api.run('AHEAD', '2024-06-07');
    expect((await launch('AHEAD')).body.detail).toContain('yet to come');
  });
});

describe('levels', () => {
  test('as CSV, by range and by page', async () => {
    const { text, headers } = await api.request(
      'GET',
      '/v1/indices/PAIR/levels?from=2024-06-04',
      undefined,
      { Accept: 'text/csv' },
    );
    expect(text).toBe(
      csv('date,index,level,version', '2024-06-04,PAIR,1020.00,1', '2024-06-05,PAIR,1010.00,1'),
    );
    expect(headers.get('Indexdesk-Back-Tested-Through')).toBe('2024-06-05');
    const { next } = await api.get('/v1/indices/PAIR/levels?limit=2');
    expect(await api.levels('PAIR', { after: next })).toEqual({ '2024-06-05': '1010.00' });
  });

  test('before the launch nothing had been published', async () => {
    expect(await api.levels('PAIR', { asOf: '2024-06-05T20:59:00Z' })).toEqual({});
    expect(await api.levels('PAIR', { asOf: '2024-06-06T10:00:00+12:00' })).toEqual(LEVELS);
  });

  test('the stored dates are the calendar dates, in any zone', async () => {
    const rows = await platform.sql(
      `SELECT to_char(launched_through, 'YYYY-MM-DD') AS day FROM indices WHERE id = 'PAIR'`,
    );
    expect(rows).toEqual([{ day: '2024-06-05' }]);
  });

  test('an explanation gives the terms, and who loaded each input', async () => {
    const { level, terms, inputs } = await api.get('/v1/indices/PAIR/levels/2024-06-04/explain');
    expect([level, terms.basketGrowth]).toEqual(['1020.00', '1.02']);
    const [value] = inputs.series.find(({ symbol }) => symbol === 'AAA').values;
    expect(value).toMatchObject({ date: '2024-06-04', value: '102' });
    expect(inputs.batches.find(({ id }) => id === value.batch)).toMatchObject({
      name: 'prices.csv',
      actor: 'automation@localhost',
    });
    const upstream = (await api.get('/v1/indices/UP/levels/latest/explain')).inputs.indices;
    expect(upstream).toMatchObject([
      {
        index: 'PAIR',
        values: expect.arrayContaining([expect.objectContaining({ value: '1010', version: 1 })]),
      },
    ]);
  });

  test('constituents are served for any day, and their changes with a cause', async () => {
    const { holdings } = await api.get('/v1/indices/PAIR/constituents/2024-06-04');
    expect(holdings).toMatchObject([
      { symbol: 'AAA', price: '102', units: '5', weight: '0.5' },
      { symbol: 'BBB', price: '51', units: '10', weight: '0.5' },
    ]);
    const first = await api.get('/v1/indices/PAIR/holding-changes?limit=1');
    const second = await api.get(`/v1/indices/PAIR/holding-changes?after=${first.next}`);
    expect(
      [...first.items, ...second.items].map(
        ({ date, symbol, units }) => `${date} ${symbol} ${units}`,
      ),
    ).toEqual(['2024-06-03 AAA 5', '2024-06-03 BBB 10']);
    expect((await api.get('/v1/indices/PAIR/weights')).items).toHaveLength(3);
  });

  test('a subscriber sees only the live indices that they are entitled to', async () => {
    const subscriber = await platform.user('subscriber', { entitlements: ['PAIR', 'EXACT'] });
    expect((await subscriber.get('/v1/indices')).items.map(({ id }) => id)).toEqual(['PAIR']);
    expect(await subscriber.get('/v1/indices/PAIR')).toMatchObject({ dependants: [] });
    expect(await subscriber.levels('PAIR')).toEqual(LEVELS);
    for (const id of ['EXACT', 'UP']) {
      expect((await subscriber.request('GET', `/v1/indices/${id}/levels`)).status).toBe(404);
    }
    expect((await subscriber.get('/v1/feed')).items.map(({ index }) => index)).toEqual(['PAIR']);
    expect((await subscriber.get('/v1/feed?index=UP')).items).toEqual([]);
  });

  test.each(['levels', 'calculations', 'definitions', 'holding_changes', 'feed_events'])(
    'the database refuses to delete from %s',
    async (table) => {
      await expect(platform.sql(`DELETE FROM ${table}`)).rejects.toThrow('append-only');
    },
  );
});
