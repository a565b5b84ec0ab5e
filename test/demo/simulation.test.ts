import { parseDefinitions } from '#engines';
import { checkPrices, FactsBuilder } from '#facts';
import { readFacts, sourceOf } from '#formats';
import {
  actionsFile,
  ASSETS,
  instrumentsFile,
  livePrices,
  optionQuotesFile,
  pricesFile,
  ratesFile,
  simulatedCalendar,
  sponsorFile,
  textOf,
  ticksFile,
} from '#simulation';
import { demoDefinitions } from '../../apps/demo/definitions.js';
import { filesAfter, historyFiles } from '../../apps/demo/deliveries.js';
import { timelineTo } from '../../apps/demo/timeline.js';
import { indexdesk } from '../support/cli.js';

async function factsOf(...files) {
  const builder = new FactsBuilder();
  for (const file of files)
    await readFacts(sourceOf(file.name, Buffer.from(textOf(file))), builder);
  return builder.build();
}

const rowsOf = (files) => files.flatMap(({ rows }) => rows).sort();

test.each([pricesFile, ratesFile, actionsFile, ticksFile, optionQuotesFile])(
  'a day has the same rows in any span: %p',
  (fileOf) => {
    const later = fileOf({ from: '2031-04-02', to: '2031-04-18' });
    const earlier = fileOf({ from: '2031-03-24', to: '2031-04-01' });
    expect(later.rows).not.toEqual([]);
    expect(later.name).toMatch(/^simulated-/);
    expect(rowsOf([fileOf({ from: '2031-03-24', to: '2031-04-18' })])).toEqual(
      rowsOf([earlier, later]),
    );
  },
);

test('every instrument says that it is simulated', () => {
  const { rows } = instrumentsFile();
  expect(rows.length).toBeGreaterThan(ASSETS.length);
  expect(rows.filter((row) => !/^SIM-[^,]+,Simulated /.test(row))).toEqual([]);
});

test('splits and dividends explain the prices, even at the end of the calendar', async () => {
  const span = { from: '2060-01-02', to: '2060-12-31' };
  const actions = actionsFile(span);
  const facts = await factsOf(actions, pricesFile(span));
  expect(new Set(facts.records.actions.map(({ type }) => type))).toEqual(
    new Set(['cash-dividend', 'special-dividend', 'split']),
  );
  const instruments = ASSETS.map(({ symbol }) => facts.instrument(symbol, span.from));
  expect(instruments.map((each) => each.series('close').length)).not.toContain(0);
  expect(instruments.flatMap((each) => checkPrices(each))).toEqual([]);
});

test.each([50, 100, 150, 200])('the weights at %i% participation sum to 100%', (participation) => {
  const span = { from: '2020-01-01', to: '2060-12-31' };
  const sums = new Map();
  for (const row of sponsorFile(span, new Map([['A', participation]])).rows) {
    const [, date, , weight] = row.split(',');
    sums.set(date, (sums.get(date) ?? 0) + parseFloat(weight));
  }
  expect(sums.size).toBe(41 * 12);
  expect(new Set(sums.values())).toEqual(new Set([100]));
});

test('daily deliveries add up to one late delivery, over a holiday and a new month', () => {
  const days = simulatedCalendar().businessDays('2027-06-25', '2027-07-12');
  const daily = days.slice(1).flatMap((day, at) => filesAfter(days[at], day));
  expect(rowsOf(daily)).toEqual(rowsOf(filesAfter(days[0], days.at(-1))));
  // July's first day brings the weights for August's, which is a Monday.
  expect(rowsOf(daily).filter((row) => row.startsWith('DEFENDER,'))).toEqual(
    Array(4).fill(expect.stringContaining(',2027-08-02,')),
  );
});

test.each(['2027-01-04', '2028-02-29', '2035-12-31', '2060-12-23'])(
  'the templates move to a demo that ends on %s',
  async (lastDay) => {
    const documents = await demoDefinitions(timelineTo(lastDay));
    expect(parseDefinitions(documents)).toHaveLength(29);
    for (const { description, tickers } of documents) {
      expect([description, tickers]).toEqual([expect.stringMatching(/^Simulated/), undefined]);
    }
  },
);

test('live prices come only while New York is open, and end at the close of the day', () => {
  const at = (time) => livePrices(Date.parse(time));
  // The day after Thanksgiving is open from 09:30 to 13:00, five hours behind UTC.
  const shut = ['2026-11-26T16:00Z', '2026-11-27T14:29Z', '2026-11-27T18:00Z', '2026-11-28T16:00Z'];
  expect(shut.flatMap(at)).toEqual([]);
  const { rows } = pricesFile({ from: '2026-11-27', to: '2026-11-27' });
  const closes = new Map(rows.map((row) => row.split(',').slice(1, 3)));
  const last = at('2026-11-27T17:59:59.999Z');
  expect(last).toHaveLength(ASSETS.length);
  for (const { symbol, price } of last) expect(price / closes.get(symbol)).toBeCloseTo(1, 2);
});

test('the history holds nothing that was not yet observed', () => {
  const timeline = timelineTo('2027-01-04');
  const observed = historyFiles(timeline).filter(({ header }) => /^(date|time),/.test(header));
  expect(observed.map(({ rows }) => rows.at(-1).slice(0, 10))).toEqual([
    '2026-12-24', // Rates: five business days back, over New Year and Christmas.
    '2026-12-24', // Ticks and quotes: Christmas is the Friday, so Thursday rebalances.
    '2026-12-24',
    '2026-12-24',
  ]);
});

test('the example calculates as its README says', async () => {
  const { code, stdout } = await indexdesk(
    'calc examples/index.yaml --data examples/data'.split(' '),
  );
  const lines = stdout.trim().split('\n');
  expect([code, lines.length, lines[1]]).toEqual([0, 1 + 252, '2024-01-02,EXAMPLE,1000.00']);
});
