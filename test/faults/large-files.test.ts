import { gzipSync } from 'node:zlib';
import { strToU8, unzipSync, zipSync } from 'fflate';
import * as limits from '#formats';
import { dateOfDayNumber } from '#values';
import { workbook } from '../formats/support.js';
import { linesOf, startCapped, times } from './support/capped.js';
import { IS_LONG } from '../support/long.js';

const MIB = 2 ** 20;
const TIMEOUT_MS = 1_800_000;
const HEADER = 'date,symbol,close';

const DATES = times(limits.MAX_ROWS / 2000 + 1, (at) => dateOfDayNumber(10_000 + at));
const priceAt = (at) => [DATES[Math.floor(at / 2000)], `S${at % 2000}`, `${100 + (at % 7)}.25`];
const prices = (count) => linesOf(HEADER, count, (at) => priceAt(at).join());

/** A mebibyte of comments, which a reader passes over however many there are. */
const COMMENTS = `${'#x'.padEnd(1023)}\n`.repeat(1024);

function bookWith(parts, level) {
  const small = unzipSync(Uint8Array.from(workbook({ Prices: [HEADER.split(',')] })));
  const added = Object.entries(parts).map(([path, xml]) => [path, Uint8Array.from(strToU8(xml))]);
  return [Buffer.from(zipSync({ ...small, ...Object.fromEntries(added) }, { level }))];
}

function jsonOf(bytes) {
  const rowOf = ([date, symbol, close]) => JSON.stringify({ date, symbol, close });
  return [`[${times(Math.floor(bytes / 56), (at) => rowOf(priceAt(at)))}]`.padEnd(bytes)];
}

const TOO_LARGE = {
  'bytes, with no declared length': [
    /1024 MB/,
    () => [...times(limits.MAX_FILE_BYTES / MIB, () => COMMENTS), '\n'],
  ],
  'a gzip bomb': [
    /unpacked, is over the limit of 2048 MB/,
    () => [
      gzipSync(`${HEADER}\n${priceAt(0)}\n`),
      ...Array(limits.MAX_UNPACKED_BYTES / MIB).fill(gzipSync(COMMENTS)),
    ],
  ],
  'bytes of JSON': [/50 MB/, () => jsonOf(limits.MAX_JSON_BYTES + 1)],
  'rows of JSON': [/2000000 rows/, () => [`[${'{},'.repeat(limits.MAX_JSON_BYTES / 3 - 2)}{}]`]],
  'bytes of a workbook': [
    /100 MB/,
    () => bookWith({ filler: ' '.repeat(limits.MAX_WORKBOOK_BYTES) }, 0),
  ],
  'text in a workbook': [
    /100 MB/,
    () => {
      const strings = '<si><t>ab</t></si>'.repeat(limits.MAX_WORKBOOK_TEXT_BYTES / 18 + 1);
      return bookWith({ 'xl/sharedStrings.xml': `<sst>${strings}</sst>` }, 1);
    },
  ],
  symbols: [
    /200000 symbols/,
    () => linesOf(HEADER, limits.MAX_SYMBOLS + 1, (at) => `2024-06-03,S${at},1`),
  ],
  'rows of a rebalance file': [
    /2000000 rows/,
    () =>
      linesOf('index,date,symbol,weight', limits.MAX_HELD_ROWS + 1, (at) => {
        return `WIDE,${priceAt(at).slice(0, 2)},0.0005`;
      }),
  ],
  rows: [/15000000 rows/, () => prices(limits.MAX_ROWS + 1)],
};

(IS_LONG ? describe : describe.skip)('with a heap of 512 MB', () => {
  let server;
  beforeEach(async () => (server = await startCapped()));
  afterEach(async () => {
    process.stdout.write(`${expect.getState().currentTestName}: ${server.peakMegabytes()} MB\n`);
    expect(await server.stop()).toBe(0);
  });
  const upload = (chunks) => server.upload('/v1/imports?name=large', chunks);

  test.each(Object.keys(TOO_LARGE))(
    'a file just past the limit is refused: %s',
    async (name) => {
      const [cause, make] = TOO_LARGE[name];
      const body = { detail: expect.stringMatching(cause) };
      expect(await upload(make())).toMatchObject({ status: 413, body });
      expect((await server.api.get('/v1/imports')).items).toEqual([]);
    },
    TIMEOUT_MS,
  );

  test.each([
    [
      'the largest JSON',
      () => jsonOf(limits.MAX_JSON_BYTES),
      Math.floor(limits.MAX_JSON_BYTES / 56),
    ],
    ['the most rows', () => prices(limits.MAX_ROWS), limits.MAX_ROWS],
  ])(
    'a file is accepted: %s',
    async (_, make, added) => {
      expect(await upload(make())).toMatchObject({ status: 201, body: { added } });
    },
    TIMEOUT_MS,
  );
});
