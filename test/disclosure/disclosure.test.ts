import { createHash } from 'node:crypto';
import { EVENING, startDesk } from '../governance/support.js';
import { BASKET, csv } from '../support/basket.js';

let desk, operator, subscriber, outsider;
beforeAll(async () => {
  desk = await startDesk();
  ({ operator } = desk);
  await desk.basket('OWN', { tickers: ['OWNX'] });
  await desk.priceWeighted('FAMILY', 'OWN', {
    variants: [{ id: 'FAMILY-TR', parameters: { returnType: 'gross' } }],
  });
  await desk.api.post('/v1/indices', { ...BASKET, id: 'DRAFT' });
  subscriber = await desk.user('subscriber', { entitlements: ['OWN', 'FAMILY-TR'] });
  outsider = await desk.user('subscriber', { entitlements: ['FAMILY'] });
});
afterAll(() => desk.stop());
beforeEach(() => desk.clock.set(EVENING));

const statusOf = async (client, ...request) => (await client.request(...request)).status;
const latest = async (client, index) =>
  (await client.get(`/v1/announcements?index=${index}`)).items[0];

describe('an announcement', () => {
  const words = { subject: 'Maintenance', text: 'Files are late on <b>Friday</b>.' };

  test('reaches the feed and the list of each named index and its variants', async () => {
    const body = { indices: ['OWN', 'FAMILY'], ...words };
    expect(await operator.post('/v1/announcements', body)).toEqual({
      indices: ['OWN', 'FAMILY', 'FAMILY-TR'],
      ...words,
    });
    const { items } = await subscriber.get('/v1/announcements?index=OWN');
    expect(items).toMatchObject([{ index: 'OWN', ...words }, { subject: 'launch' }]);
    expect(await latest(subscriber, 'FAMILY-TR')).toMatchObject(words);
    expect(await latest(outsider, 'OWN')).toBeUndefined();
    const feed = await subscriber.get('/v1/feed?index=OWN');
    expect(feed.items.at(-1)).toMatchObject({ cursor: items[0].cursor, data: words });
  });

  test.each([
    ['DRAFT', 409],
    ['ABSENT', 404],
  ])('that names %s is published for no index', async (id, status) => {
    const body = { indices: ['OWN', id], subject: 'Never', text: 'Never' };
    expect(await statusOf(operator, 'POST', '/v1/announcements', body)).toBe(status);
    expect((await latest(operator, 'OWN')).subject).not.toBe('Never');
  });
});

describe('a subscriber reads', () => {
  test('the specification, with the defaults in force and nothing of the family', async () => {
    expect(await subscriber.get('/v1/indices/OWN/methodology')).toMatchObject({
      tickers: ['OWNX'],
      base: BASKET.base,
      corrections: { thresholdBps: '0', windowDays: 2 },
      definition: { parameters: BASKET.parameters },
    });
    const { definition } = await subscriber.get('/v1/indices/FAMILY-TR/methodology');
    expect(definition.parameters.returnType).toBe('gross');
    expect(definition.variantOf).toBeUndefined();
    const { text } = await outsider.request('GET', '/v1/indices/FAMILY/methodology');
    expect(text).not.toContain('FAMILY-TR');
  });

  test('the holidays and rebalance days, with an off-schedule one once it is approved', async () => {
    const read = () => subscriber.get('/v1/indices/OWN/calendar?from=2024-06-06&to=2024-07-31');
    const days = async () => (await read()).rebalances.map(({ effective }) => effective);
    expect(await read()).toMatchObject({
      holidays: [{ date: '2024-06-19', kind: 'holiday' }, { date: '2024-07-04' }],
      earlyCloses: [{ date: '2024-07-03', close: '13:00' }],
    });
    await operator.import('w.csv', csv('index,date,symbol,weight', 'OWN,2024-06-12,OWN.AAA,1'));
    expect(await days()).toEqual(['2024-07-01']);
    await desk.approve(await desk.propose('off-schedule-rebalance', 'OWN', { date: '2024-06-12' }));
    expect(await days()).toEqual(['2024-06-12', '2024-07-01']);
  });

  test.each([
    ['from=2024-07-01&to=2024-06-01', 422],
    ['from=2020-01-01&to=2030-01-01', 413],
  ])('no calendar for %s', async (range, status) => {
    expect(await statusOf(subscriber, 'GET', `/v1/indices/OWN/calendar?${range}`)).toBe(status);
  });
});

describe('a document', () => {
  const pathOf = (index, kind, name) =>
    `/v1/indices/${index}/documents?${new URLSearchParams({ kind, name })}`;
  const statuses = async (client) =>
    (await client.get('/v1/indices/OWN/methodology')).documents.map(({ status }) => status);

  test('is served byte for byte, superseded by the next of its kind, and can be withdrawn', async () => {
    const bytes = Buffer.from([0x25, 0x50, 0x44, 0x46, 0, 255]);
    const first = await operator.post(pathOf('OWN', 'methodology', 'Règles v1.pdf'), bytes);
    expect(first.sha256).toBe(createHash('sha256').update(bytes).digest('hex'));
    expect(await latest(subscriber, 'OWN')).toMatchObject({ subject: 'New methodology' });
    const got = await subscriber.request('GET', `/v1/indices/OWN/documents/${first.id}`);
    expect(got.bytes).toEqual(bytes);
    expect(got.headers.get('Content-Type')).toBe('application/pdf');
    for (const index of ['OWN', 'FAMILY']) {
      const path = `/v1/indices/${index}/documents/${first.id}`;
      expect(await statusOf(outsider, 'GET', path)).toBe(404);
    }

    const second = await operator.post(pathOf('OWN', 'methodology', 'v2.pdf'), 'minutes');
    expect(await statuses(subscriber)).toEqual(['current', 'superseded']);
    const path = `/v1/indices/OWN/documents/${second.id}`;
    await operator.post(`${path}/withdrawal`, { reason: 'The wrong file' });
    expect(await statuses(subscriber)).toEqual(['current']);
    expect(await statuses(operator)).toEqual(['withdrawn', 'current']);
    expect(await statusOf(subscriber, 'GET', path)).toBe(404);
    expect(await statusOf(operator, 'POST', `${path}/withdrawal`, { reason: 'Again' })).toBe(409);
  });

  test('of a parent serves its variants, and never as a page', async () => {
    const { id } = await operator.post(pathOf('FAMILY', 'esg-disclosure', 'esg.html'), '<p>');
    const { headers } = await subscriber.request('GET', `/v1/indices/FAMILY-TR/documents/${id}`);
    expect(headers.get('Content-Type')).toBe('application/octet-stream');
    expect(headers.get('Content-Disposition')).toBe('attachment; filename=esg.html');
  });

  test.each([
    ['empty.pdf', ''],
    ['../up.pdf', 'text'],
  ])('%s is refused', async (name, content) => {
    expect(await statusOf(operator, 'POST', pathOf('OWN', 'other', name), content)).toBe(422);
  });
});

describe('a consultation', () => {
  const asked = { subject: 'A quarterly rebalance', text: 'Should it?', closesOn: '2024-06-07' };
  const open = (indices, more) =>
    operator.post('/v1/consultations', { indices, ...asked, ...more });
  const cease = (index) => desk.propose('cessation', index, { date: '2024-07-31' });

  test('takes replies through its closing date, and ends in an outcome with its proposal', async () => {
    const { id } = await open(['OWN', 'FAMILY']);
    const path = `/v1/consultations/${id}`;
    expect(await latest(subscriber, 'OWN')).toMatchObject({ consultation: id });
    expect(await outsider.get(path)).toMatchObject({ indices: ['FAMILY'], status: 'open' });

    desk.clock.set('2024-06-08T03:59:00Z'); // 23:59 in New York
    await subscriber.post(`${path}/replies`, { text: 'Yes' });
    await outsider.post(`${path}/replies`, { text: 'No' });
    const replies = async (client) => (await client.get(`${path}/replies`)).items;
    expect(await replies(outsider)).toMatchObject([{ author: outsider.email, text: 'No' }]);
    expect(await replies(operator)).toMatchObject([{ text: 'Yes' }, { text: 'No' }]);
    const outcome = { text: 'It will end.', proposalId: (await cease('OWN')).id };
    expect(await statusOf(operator, 'POST', `${path}/outcome`, outcome)).toBe(409);

    desk.clock.set('2024-06-08T04:00:00Z');
    expect(await statusOf(subscriber, 'POST', `${path}/replies`, { text: 'Late' })).toBe(409);
    await operator.post(`${path}/outcome`, outcome);
    expect(await subscriber.get(path)).toMatchObject({ status: 'concluded', outcome });
    expect(await latest(subscriber, 'OWN')).toMatchObject({ text: outcome.text });
    expect(await statusOf(operator, 'POST', `${path}/outcome`, outcome)).toBe(409);
  });

  test('is hidden without an entitlement, and can be called off', async () => {
    const { id } = await open(['OWN']);
    const path = `/v1/consultations/${id}`;
    expect(await statusOf(outsider, 'GET', path)).toBe(404);
    expect(await statusOf(outsider, 'GET', `${path}/replies`)).toBe(404);
    expect(await statusOf(outsider, 'POST', `${path}/replies`, { text: 'Yes' })).toBe(404);
    const { items } = await outsider.get('/v1/consultations');
    expect(items.map((each) => each.id)).not.toContain(id);

    const unrelated = { text: 'Ended', proposalId: (await cease('FAMILY')).id };
    expect(await statusOf(operator, 'POST', `${path}/outcome`, unrelated)).toBe(422);
    await operator.post(`${path}/outcome`, { text: 'Nothing will change.' });
    expect(await statusOf(subscriber, 'POST', `${path}/replies`, { text: 'Yes' })).toBe(409);
  });

  test('cannot close in the past', async () => {
    await expect(open(['OWN'], { closesOn: '2024-06-04' })).rejects.toThrow(/422.*has passed/);
  });
});
