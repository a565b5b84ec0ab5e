import { gzipSync } from 'node:zlib';
import { MAX_UNPACKED_BYTES, MAX_ZIP_ENTRIES } from '#formats';
import { read, refusalOf, workbook, zipOf } from './support.js';

const name = 'day.zip';
const readZip = (files, options) => read(zipOf(files), { name, ...options });
const messageOf = async (bytes) => (await refusalOf(bytes, { name })).message;
const prices = (...rows) => ['date,symbol,close', ...rows].join('\n');

test('reads every file of data, and says which it passed over', async () => {
  const { observations, actions, summary } = await readZip({
    'eod/BBB.csv.gz': gzipSync('date,close,remark\n2024-03-01,2,x'),
    'eod/ÅAA.csv': 'date,close\n2024-03-01,1',
    'CCC.xlsx': workbook({
      P: [
        ['date', 'close'],
        ['2024-03-01', 3],
      ],
    }),
    'actions.json': '[{"exDate":"2024-03-04","symbol":"BBB","type":"split","ratio":"2"}]',
    'README.txt': 'Prices of the day',
    'done.txt': '',
    'terms.pdf': '%PDF-1.7',
    '__MACOSX/eod/._BBB.csv': '\0',
    '.DS_Store': '\0',
  });
  expect(observations).toEqual([
    'CCC close 2024-03-01 3',
    'BBB close 2024-03-01 2',
    'ÅAA close 2024-03-01 1',
  ]);
  expect(actions).toEqual([{ symbol: 'BBB', exDate: '2024-03-04', type: 'split', ratio: '2' }]);
  expect(summary).toMatchObject({ kind: 'archive', format: 'zip', rows: 4 });
  expect(summary.files.map((file) => [file.name, file.kind, file.columns.ignored])).toEqual([
    ['CCC.xlsx', 'observations', []],
    ['actions.json', 'actions', []],
    ['eod/BBB.csv.gz', 'observations', ['remark']],
    ['eod/ÅAA.csv', 'observations', []],
  ]);
  expect(summary.warnings).toEqual(
    ['terms.pdf', 'README.txt', 'done.txt'].map(
      (file) => `${file} is not a table of data, and was passed over`,
    ),
  );
});

test('a fact that two files give arrives once, and the details of an instrument are joined', async () => {
  const tick = 'time,symbol,price\n2024-03-01T15:00:00Z,A,1';
  const found = await readZip({
    'a.csv': prices('2024-03-01,A,1', '2024-03-04,A,2'),
    'b.csv': prices('2024-03-04,A,2.00', '2024-03-05,A,3'),
    'c.csv': 'symbol,name\nA,Alpha',
    'd.csv': 'symbol,country\nA,NO',
    'e.csv': tick,
    'f.csv': tick,
  });
  expect(found.observations).toEqual([
    'A close 2024-03-01 1',
    'A close 2024-03-04 2',
    'A close 2024-03-05 3',
  ]);
  expect(found.instruments).toEqual([{ symbol: 'A', name: 'Alpha', country: 'NO' }]);
  expect(found.ticks).toHaveLength(1);
  expect(found.summary.notes).toEqual(['1 value came in more than one file, and counted once']);
});

test.each([
  ['close', (value) => prices(`2024-03-01,A,${value}`)],
  ['split', (value) => `exDate,symbol,type,ratio\n2024-03-01,A,split,${value}`],
  ['tick', (value) => `time,symbol,price\n2024-03-01T15:00:00Z,A,${value}`],
])('a %s on which two files disagree is refused', async (what, fileOf) => {
  expect(await messageOf(zipOf({ 'a.csv': fileOf(2), 'b.csv': fileOf(3) }))).toMatch(
    new RegExp(`^the ${what} of A .* given twice.*day.zip/a.csv and .*day.zip/b.csv`),
  );
});

test('a file with a header alone does not stop the others', async () => {
  const files = { 'a.csv': prices('2024-03-01,A,1'), 'b.csv': 'exDate,symbol,type,amount\n' };
  expect((await readZip(files)).summary.warnings).toEqual(['b.csv has no rows of data']);
});

test('a date order settles only the files that cannot tell', async () => {
  const files = { 'a.csv': prices('03/13/2024,A,1'), 'b.csv': prices('01/03/2024,B,1') };
  expect((await readZip(files, { dateOrder: 'dmy' })).observations).toEqual([
    'A close 2024-03-13 1',
    'B close 2024-03-01 1',
  ]);
});

describe('is refused', () => {
  const good = { 'a.csv': prices('2024-03-01,A,1') };
  /** Changes a field of the first record in the directory. */
  function altered(change) {
    const zip = zipOf(good);
    change(zip.subarray(zip.indexOf('PK\x01\x02', 0, 'latin1')));
    return zip;
  }

  test.each([
    ['a fault', zipOf({ ...good, 'b.csv': prices('2024-03-01,B,x') }), 'day.zip/b.csv, row 2'],
    ['a CSV file of no known kind', zipOf({ ...good, 'b.csv': 'p,q\nr,s' }), 'day.zip/b.csv'],
    ['no data', zipOf({ 'terms.pdf': '' }), 'no CSV, XLSX or JSON file of data, only terms.pdf'],
    ['no file', zipOf({}), 'holds no CSV'],
    ['a ZIP in it', zipOf({ 'b.zip': zipOf(good) }), 'day.zip/b.zip is a ZIP inside a ZIP'],
    ['its end cut off', zipOf(good).subarray(0, 60), 'damaged or cut short'],
    ['a password', altered((record) => record.writeUInt16LE(1, 8)), 'has a password'],
    ['Deflate64', altered((record) => record.writeUInt16LE(9, 10)), 'not compressed with Deflate'],
    ['a wrong checksum', altered((record) => record.writeUInt32LE(1, 16)), 'wrong checksum'],
    ['more bytes than it says', altered((record) => record.writeUInt32LE(5, 24)), 'damaged'],
    [
      'too many bytes',
      altered((record) => record.writeUInt32LE(MAX_UNPACKED_BYTES + 1, 24)),
      'over the limit of 2048 MB',
    ],
  ])('with %s', async (_, zip, message) => {
    expect(await messageOf(zip)).toMatch(message);
  });

  test('with too many files', async () => {
    const zip = zipOf(good);
    zip.writeUInt16LE(MAX_ZIP_ENTRIES + 1, zip.length - 12);
    expect(await messageOf(zip)).toMatch('over the limit of 10000 files');
  });
});
