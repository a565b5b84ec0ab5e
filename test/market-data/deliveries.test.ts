import { MAX_HEADER_BYTES } from '../../apps/api/http/unreadable-requests.js';
import { zipOf } from '../formats/support.js';
import { folderWith, indexdesk } from '../support/cli.js';
import { startPlatform } from '../support/platform.js';
import { closes, closesOf, csv } from './support.js';

let platform, api;
beforeAll(async () => {
  platform = await startPlatform({ worker: false });
  api = platform.api;
});
afterAll(() => platform.stop());

const command = (args, cwd) =>
  indexdesk(args, { cwd, env: { INDEXDESK_URL: platform.url, INDEXDESK_KEY: api.key } });
const newest = async () => (await api.get('/v1/imports?limit=1')).items[0];

describe('a ZIP', () => {
  test('is one import, which names its files and keeps its bytes', async () => {
    const zip = zipOf({
      'a.csv': closes('2024-03-01,ZA,1', '2024-03-04,ZA,2'),
      'b.csv': closes('2024-03-04,ZA,2', '2024-03-04,ZB,3'),
    });
    const report = await api.import('day.zip', zip);
    expect(report).toMatchObject({
      added: 3,
      read: { kind: 'archive', rows: 4, files: [{ name: 'a.csv' }, { name: 'b.csv' }] },
    });
    expect((await newest()).read).toEqual(report.read);
    expect((await api.request('GET', `/v1/imports/${report.id}/file`)).bytes).toEqual(zip);
  });

  test.each([
    ['a fault', closes('2024-03-01,ZD,x')],
    ['a contradiction', closes('2024-03-01,ZC,2')],
  ])('with %s in its last file stores nothing', async (_, last) => {
    const zip = zipOf({ 'a.csv': closes('2024-03-01,ZC,1'), 'b.csv': last });
    const { status, body } = await api.request('POST', '/v1/imports?name=day.zip', zip);
    expect([status, body.detail]).toEqual([422, expect.stringContaining('day.zip/b.csv')]);
    expect(await closesOf(platform, 'ZC')).toEqual({});
  });
});

describe('a long reason', () => {
  const reason = '訂正'.repeat(1000);
  const file = new Blob([closes('2024-03-01,LONG,1')]);

  async function sendForm(entries, query = '') {
    const form = new FormData();
    for (const [name, value] of entries) form.append(name, value);
    const response = await fetch(`${platform.url}/v1/imports?name=a.csv${query}`, {
      method: 'POST',
      headers: { Authorization: `Bearer ${api.key}` },
      body: form,
    });
    return { status: response.status, body: await response.json() };
  }

  test('may follow the file in a form, or stand in the query', async () => {
    const entries = Object.entries({ file, reason });
    expect(await sendForm(entries)).toMatchObject({ status: 201, body: { size: file.size } });
    expect((await newest()).reason).toBe(reason);
    await api.import('b.csv', await file.text(), { reason });
    expect(await newest()).toMatchObject({ name: 'b.csv', reason });
  });

  test('is sent by the command', async () => {
    const cwd = folderWith({ 'c.csv': await file.text() });
    expect((await command(['import', 'c.csv', '--reason', reason], cwd)).code).toBe(0);
    expect(await newest()).toMatchObject({ name: 'c.csv', reason, size: file.size });
  });

  test.each([
    ['a reason past its limit', Object.entries({ file, reason: `${reason}。` }), '', 'reason'],
    ['another field', Object.entries({ file, dryRun: 'true' }), '', 'not a known property'],
    ['two reasons', Object.entries({ file, reason }), '&reason=x', 'not in both'],
    ['no file', Object.entries({ reason }), '', 'it holds 0'],
    ['two files', Object.entries({ a: file, b: file }), '', 'it holds 2'],
  ])('a form with %s is refused', async (_, entries, query, cause) => {
    const { status, body } = await sendForm(entries, query);
    expect([status, body.detail]).toEqual([422, expect.stringContaining(cause)]);
  });

  test('a form that stops short is refused', async () => {
    const start = '--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n';
    const body = start + closes('2024-03-01,CUT,1');
    const headers = { 'Content-Type': 'multipart/form-data; boundary=b' };
    expect((await api.request('POST', '/v1/imports?name=a', body, headers)).status).toBe(400);
    expect(await closesOf(platform, 'CUT')).toEqual({});
  });

  test('an address past its limit is told what to do', async () => {
    const path = `/v1/imports?name=a.csv&reason=${'x'.repeat(MAX_HEADER_BYTES)}`;
    expect(await api.request('POST', path)).toMatchObject({
      status: 431,
      body: { status: 431, detail: expect.stringContaining('multipart/form-data') },
    });
  });
});

test('the command says how it read a folder, and passes over the files that calc does', async () => {
  const cwd = folderWith({
    'index.yaml':
      'id: X\nname: X\nengine: cash\nbase: { date: 2024-03-01, value: 100 }\nparameters: { rate: FA }',
    'data/day.zip': zipOf({ 'p.csv': csv('Date,Ticker,Last,Remark', '2024-03-01,FC,1,x') }),
    'data/documents.zip': zipOf({ 'terms.pdf': '' }),
    'data/notes.txt': 'Call the vendor.',
    'data/prices.parquet': 'PAR1',
    'data/settings.json': '{"port": 1}',
    'data/wide.csv': csv('date,FA,FB', '2024-03-01,1,2'),
  });
  const imported = await command(['import', 'data'], cwd);
  const calculated = await indexdesk(['calc', 'index.yaml', '--data', 'data'], { cwd });
  expect([imported.code, calculated.code]).toEqual([0, 0]);
  const linesOf = ({ stderr }, label) =>
    stderr.split('\n').filter((line) => line.startsWith(label));
  expect(linesOf(imported, 'warning')).toEqual([
    'warning: data/prices.parquet is a Parquet file, and was passed over. Save it as CSV or XLSX.',
    'warning: data/documents.zip is not a table of data, and was passed over',
    'warning: data/notes.txt is not a table of data, and was passed over',
    'warning: data/settings.json is not a table of data, and was passed over',
  ]);
  expect(linesOf(calculated, 'warning')).toEqual(linesOf(imported, 'warning'));
  expect(linesOf(imported, 'note')).toEqual([
    'note: data/day.zip/p.csv: observations, 1 row; read date, "Ticker" as symbol, "Last" as close',
    'note: data/day.zip/p.csv: ignored the columns ["Remark"]',
    'note: data/wide.csv: wide-table, 1 row; read date; 2 symbols: FA, FB',
  ]);
});

describe('a column mapping', () => {
  const path = '/v1/column-mappings/Vendor%20A';
  const header = ['Wann', 'Papier', 'Art', 'Endstand'];
  const column = ['date=Wann', 'symbol=Papier', 'close=Endstand'];
  const file = csv(header.join(), '01/03/2024,MAPPED,EQ,5', '01/03/2024,MAPPED,BL,6');
  const tryFile = (query = '') => api.request('POST', `/v1/imports?name=v.csv${query}`, file);

  test('is saved, offered for its header, used by name and removed', async () => {
    const options = { column, where: ['Art=EQ'], dateOrder: 'dmy' };
    await api.call('PUT', path, { header: header.toReversed(), ...options });
    expect((await api.get('/v1/column-mappings')).items).toMatchObject([
      { name: 'Vendor A', ...options },
    ]);
    expect((await tryFile()).body.detail).toMatch('Saved for this header: Vendor A.');

    const cwd = folderWith({ 'v.csv': file });
    expect((await command(['import', 'v.csv', '--mapping', 'Vendor A'], cwd)).code).toBe(0);
    expect(await closesOf(platform, 'MAPPED')).toEqual({ '2024-03-01': '5' });

    expect((await api.request('DELETE', path)).status).toBe(204);
    expect((await api.request('DELETE', path)).status).toBe(404);
    expect(await tryFile('&mapping=Vendor%20A')).toMatchObject({
      status: 422,
      body: { detail: 'there is no column mapping Vendor A' },
    });
  });

  test.each([
    [['kurs=Endstand'], 'is not a field'],
    [['close=Endstand', 'open=Endstand'], 'cannot be both'],
    [['close=Schluss'], 'does not fit its header'],
  ])('with the columns %j is refused', async (given, cause) => {
    const { status, body } = await api.request('PUT', path, { header, column: given });
    expect([status, body.detail]).toEqual([422, expect.stringContaining(cause)]);
  });
});
